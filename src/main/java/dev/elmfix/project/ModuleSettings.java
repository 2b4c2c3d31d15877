package dev.elmfix.project;

/** What the user's configuration says about modules. */
public interface ModuleSettings {
  boolean isEntryPoint(ElmJson project, ElmModule module);

  /** Whether a module stays even if it is unused, so that what it uses must stay too. */
  boolean isKept(ElmModule module);
}
