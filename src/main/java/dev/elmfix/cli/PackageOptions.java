package dev.elmfix.cli;

import dev.elmfix.project.packages.Packages;
import picocli.CommandLine.Option;

/** The flag of every command that looks up packages. */
final class PackageOptions {
  @Option(names = "--offline", description = "Never ask the package server.")
  private boolean offline;

  boolean isOffline() {
    return offline;
  }

  Packages packages(Terminal terminal) {
    return Packages.from(terminal.environment(), offline);
  }
}
