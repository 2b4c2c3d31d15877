package dev.elmfix.rules.compiler;

import dev.elmfix.lint.Description;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.ProjectRule;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.support.Parallel;
import dev.elmfix.types.CompileError;
import dev.elmfix.types.Types;
import dev.elmfix.types.errors.CompileErrors;
import java.util.List;

/** Reports what the compiler would refuse. */
public final class CompileErrorRule implements ProjectRule {
  @Override
  public Description description() {
    return new Description(
        "CompileError",
        "Finds what the Elm compiler would refuse, without running it.",
        "It checks names, shadowing, imports, arities, types, missing and redundant patterns, cyclic values, recursive aliases, ports, flags and `main`. Whatever depends on a missing package or on a module that does not parse is passed over, so silence here does not replace a build.",
        "",
        """
        greeting : String
        greeting =
            "Hello " ++ 42""",
        """
        greeting : String
        greeting =
            "Hello " ++ String.fromInt 42""");
  }

  @Override
  public void check(Codebase codebase, Findings findings) {
    Types types = Types.of(codebase);
    List<ResolvedModule> modules = codebase.editableModules();
    List<List<CompileError>> errors =
        Parallel.map(
            modules, module -> CompileErrors.in(codebase.workspace(), types.module(module)));
    for (int index = 0; index < modules.size(); index++) {
      for (CompileError error : errors.get(index)) {
        findings
            .add(modules.get(index).module(), error.span(), error.message())
            .subject(error.subject())
            .details(error.details().toArray(String[]::new));
      }
    }
  }
}
