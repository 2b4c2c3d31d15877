package dev.elmfix.semantic;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Trees;

/** Resolves the Elm of a test. Code without a header is the module Api. */
final class Resolved {
  private Resolved() {}

  static Codebase codebase(String code) {
    return Analyses.check(Trees.project(code)).codebase();
  }

  static ResolvedModule module(String code) {
    return codebase(code).module("src/Api.elm").orElseThrow();
  }

  static Symbol value(String module, String name) {
    return new Symbol(Symbol.Kind.VALUE, "src/" + module + ".elm", module, name);
  }

  static Expr body(ResolvedModule module, String name) {
    return ((Declaration.Value) module.declaration(name).orElseThrow()).body();
  }
}
