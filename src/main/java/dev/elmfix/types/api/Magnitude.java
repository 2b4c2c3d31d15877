package dev.elmfix.types.api;

import dev.elmfix.project.packages.Version;

/** Which part of a package's version a change raises, the smallest first. */
public enum Magnitude {
  PATCH,
  MINOR,
  MAJOR;

  /** The version that follows another. */
  public Version after(Version old) {
    return switch (this) {
      case PATCH -> new Version(old.major(), old.minor(), old.patch() + 1);
      case MINOR -> new Version(old.major(), old.minor() + 1, 0);
      case MAJOR -> new Version(old.major() + 1, 0, 0);
    };
  }
}
