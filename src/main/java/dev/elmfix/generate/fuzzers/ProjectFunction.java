package dev.elmfix.generate.fuzzers;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Project;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Spelling;
import dev.elmfix.types.Type;
import java.util.TreeSet;

/** A function of the project that a generated test calls. */
record ProjectFunction(Symbol symbol, Type type) {
  /** Finds an exposed function; a name without a module is looked for beside the queried type. */
  static ProjectFunction find(String written, TypeQuery query) {
    int dot = written.lastIndexOf('.');
    String moduleName = dot < 0 ? query.type.symbol().module() : written.substring(0, dot);
    String name = written.substring(dot + 1);
    Project project = query.access.project;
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
    if (!module.declared().values().contains(name)) {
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
    return new ProjectFunction(symbol, query.access.types.signatureOf(symbol));
  }

  String described() {
    return "`" + symbol + (type.hasUnknownPart() ? "" : " : " + ElmText.describe(type)) + "`";
  }
}
