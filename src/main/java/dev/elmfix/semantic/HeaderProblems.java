package dev.elmfix.semantic;

import dev.elmfix.project.ModuleInterface;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Header;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The compiler's checks on a module's header, imports and list of declarations. */
final class HeaderProblems {
  private HeaderProblems() {}

  static List<Problem> find(SyntaxTree syntax, List<Scope> scopes) {
    List<Problem> problems = new ArrayList<>();
    Set<String> declared = new HashSet<>();
    boolean hasPort = false;
    for (Declaration declaration : syntax.declarations()) {
      hasPort |= declaration instanceof Declaration.Port;
      if (!declared.add(declaration.name().text())) {
        add(problems, Problem.Kind.DEFINED_TWICE, declaration.name());
      }
    }
    if (syntax.header().isPresent()) {
      Header header = syntax.header().get();
      if (hasPort != (header.kind() == Header.Kind.PORT)) {
        add(problems, Problem.Kind.WRONG_MODULE_KIND, header.name());
      }
      checkItems(problems, header.exposing(), scopes.get(0).own(), Problem.Kind.NOT_DEFINED);
    }
    for (Scope scope : scopes) {
      for (Scope.Source source : scope.sources()) {
        if (source.use != null && source.module.isKnown() && source.line.exposing().isPresent()) {
          checkItems(
              problems, source.line.exposing().get(), source.module, Problem.Kind.NOT_EXPOSED);
        } else if (source.use != null && source.module.home().isEmpty()) {
          add(problems, Problem.Kind.UNRESOLVED, source.line.module());
        }
      }
    }
    return problems;
  }

  private static void checkItems(
      List<Problem> problems, Exposing exposing, ModuleInterface module, Problem.Kind kind) {
    for (Exposing.Item item : exposing.items()) {
      ModuleInterface.Type type = module.types().get(item.name().text());
      boolean exists =
          item.isType()
              ? type != null && !(type.isAlias() && item.kind() == Exposing.Kind.OPEN_TYPE)
              : module.values().contains(item.name().text());
      if (!exists) {
        add(problems, kind, item.name());
      }
    }
  }

  private static void add(List<Problem> problems, Problem.Kind kind, Identifier name) {
    problems.add(new Problem(kind, name.text(), name.span()));
  }
}
