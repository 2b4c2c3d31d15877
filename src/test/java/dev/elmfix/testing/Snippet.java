package dev.elmfix.testing;

import dev.elmfix.edit.Edit;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One resolved module, whose nodes a test picks by their text. */
public record Snippet(Codebase codebase, ResolvedModule module) {
  /** The module {@code Api} of some code, as {@link Trees#modules} splits it. */
  public static Snippet of(String code) {
    Codebase codebase = Analyses.check(Trees.project(code), "NoMissingImport").codebase();
    return new Snippet(codebase, codebase.module("src/Api.elm").orElseThrow());
  }

  /** The first and outermost expression of a class whose text starts in some way. */
  public <T extends Expr> T find(Class<T> kind, String start) {
    List<Expr> all = new ArrayList<>();
    for (Declaration declaration : module.syntax().declarations()) {
      if (declaration instanceof Declaration.Value value) {
        value.body().walk(all::add);
      }
    }
    return all.stream()
        .filter(expr -> kind.isInstance(expr) && module.text().slice(expr).startsWith(start))
        .map(kind::cast)
        .findFirst()
        .orElseThrow();
  }

  /** The code after some edits, without the header that {@link #of} gave it. */
  public String after(List<Edit> edits) {
    StringBuilder text = new StringBuilder(module.text().content());
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(Edit.ORDER);
    Collections.reverse(sorted);
    sorted.forEach(edit -> text.replace(edit.span().start(), edit.span().end(), edit.text()));
    return text.toString().replace("module Api exposing (..)", "").strip();
  }

  public String after(Edit edit) {
    return after(List.of(edit));
  }
}
