package dev.elmfix.generate.fuzzers;

import dev.elmfix.generate.ElmText;
import dev.elmfix.generate.ElmType;
import dev.elmfix.generate.TypeCatalog;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Project;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Spelling;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * A function of the project that a generated test calls.
 *
 * @param type its annotation, if it has one
 */
record ProjectFunction(Symbol symbol, Optional<ElmType> type, Declaration.Value declaration) {
  /** Finds an exposed function; a name without a module is looked for beside the queried type. */
  static ProjectFunction find(String written, TypeQuery query) {
    int dot = written.lastIndexOf('.');
    String moduleName = dot < 0 ? query.type.symbol().module() : written.substring(0, dot);
    String name = written.substring(dot + 1);
    Project project = query.catalog.project();
    if (project.modulesNamed(moduleName).isEmpty()) {
      throw new InputException(
          "The project has no module `"
              + moduleName
              + "` to take `"
              + name
              + "` from."
              + Spelling.suggestion(
                  moduleName, project.modules().stream().map(ElmModule::name).toList()));
    }
    ElmModule module = project.modulesNamed(moduleName).get(0);
    TypeQuery.requireSyntax(module);
    Symbol symbol = Symbol.of(module, Symbol.Kind.VALUE, name);
    if (!(query.catalog.declaration(symbol).orElse(null) instanceof Declaration.Value value)) {
      throw new InputException(
          "`%s` has no function `%s`.%s"
              .formatted(
                  moduleName,
                  name,
                  Spelling.suggestion(name, new TreeSet<>(module.declared().values()))));
    }
    if (!module.exposed().values().contains(name)) {
      throw new InputException(
          "A test cannot call `%s`, because %s does not expose it. Add it to the `exposing` list."
              .formatted(symbol, module.path()));
    }
    return new ProjectFunction(symbol, query.catalog.typeOf(symbol), value);
  }

  /** The constructors that the body may end in, which hint at its type if it has no annotation. */
  Set<Symbol> resultConstructors(TypeCatalog catalog) {
    Set<Symbol> constructors = new HashSet<>();
    Deque<Expr> results = new ArrayDeque<>(List.of(declaration.body()));
    while (!results.isEmpty()) {
      Expr result = results.remove().bare();
      if (result instanceof Expr.Case match) {
        match.branches().forEach(branch -> results.add(branch.body()));
      } else if (result instanceof Expr.If choice) {
        results.addAll(List.of(choice.whenTrue(), choice.whenFalse()));
      } else if (result instanceof Expr.Let let) {
        results.add(let.body());
      } else if (result instanceof Expr.Call call) {
        results.add(call.function());
      } else if (result instanceof Expr.Constructor) {
        catalog.moduleOf(symbol).symbol(result).ifPresent(constructors::add);
      }
    }
    return constructors;
  }

  String described() {
    return "`" + symbol + type.map(known -> " : " + ElmText.describe(known)).orElse("") + "`";
  }
}
