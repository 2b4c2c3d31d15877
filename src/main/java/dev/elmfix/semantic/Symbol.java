package dev.elmfix.semantic;

import dev.elmfix.project.ElmModule;
import dev.elmfix.syntax.Declaration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A top-level definition of any module. Equal symbols mean the same thing in base and head. */
public final class Symbol {
  /** The home of the modules that every Elm project has. */
  public static final String CORE = "elm/core";

  private final Kind kind;
  private final String home;
  private final String module;
  private final String name;
  private final int hash;
  private @Nullable String qualifiedName;

  /** Elm's three namespaces. Operators and ports are values. */
  public enum Kind {
    VALUE,
    CONSTRUCTOR,
    TYPE
  }

  public Symbol(Kind kind, String home, String module, String name) {
    this.kind = kind;
    this.home = home;
    this.module = module;
    this.name = name;
    hash =
        ((home.hashCode() * 31 + module.hashCode()) * 31 + name.hashCode()) * 31 + kind.ordinal();
  }

  public static Symbol of(ElmModule module, Kind kind, String name) {
    return new Symbol(kind, module.path(), module.name(), name);
  }

  public static Symbol of(ElmModule module, Declaration declaration) {
    boolean isType =
        declaration instanceof Declaration.CustomType || declaration instanceof Declaration.Alias;
    return of(module, isType ? Kind.TYPE : Kind.VALUE, declaration.name().text());
  }

  /** A declaration's own symbol, and after it those of its constructors. */
  public static List<Symbol> allOf(ElmModule module, Declaration declaration) {
    List<Symbol> symbols = new ArrayList<>(2);
    symbols.add(of(module, declaration));
    if (declaration instanceof Declaration.CustomType type) {
      for (Declaration.Variant variant : type.variants()) {
        symbols.add(of(module, Kind.CONSTRUCTOR, variant.name().text()));
      }
    } else if (declaration instanceof Declaration.Alias alias && alias.hasConstructor()) {
      symbols.add(of(module, Kind.CONSTRUCTOR, alias.name().text()));
    }
    return symbols;
  }

  public Kind kind() {
    return kind;
  }

  /** The path of a project's module, a package's name, or the empty string if neither is known. */
  public String home() {
    return home;
  }

  public String module() {
    return module;
  }

  public String name() {
    return name;
  }

  public String qualifiedName() {
    // Threads may each make it, and any of theirs will do.
    String known = qualifiedName;
    if (known == null) {
      known = module + "." + name;
      qualifiedName = known;
    }
    return known;
  }

  /** Whether one of the projects' own modules defines it. No package's name has a dot. */
  public boolean isOwn() {
    return home.endsWith(".elm");
  }

  /** Whether it comes from a package by an author, such as {@code elm}. */
  public boolean isFromAuthor(String author) {
    return home.startsWith(author) && home.startsWith("/", author.length()) && !isOwn();
  }

  /** Whether this is a certain definition of elm/core. */
  public boolean isCore(String moduleName, String definition) {
    return name.equals(definition) && module.equals(moduleName) && home.equals(CORE);
  }

  /** Another definition of the same module. */
  public Symbol sibling(Kind siblingKind, String siblingName) {
    return new Symbol(siblingKind, home, module, siblingName);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol that
        && hash == that.hash
        && kind == that.kind
        && name.equals(that.name)
        && home.equals(that.home)
        && module.equals(that.module);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return qualifiedName();
  }
}
