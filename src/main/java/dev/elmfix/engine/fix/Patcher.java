package dev.elmfix.engine.fix;

import dev.elmfix.edit.Edit;
import dev.elmfix.lint.Fix;
import dev.elmfix.project.ElmModule;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.source.FileChange;
import dev.elmfix.support.Parallel;
import dev.elmfix.syntax.SourceText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Applies edits. A file keeps its line ends, and formatted code stays formatted. */
public final class Patcher {
  private Patcher() {}

  /** The files that some fixes change. Their edits must not overlap. */
  static List<FileChange> changes(Codebase codebase, List<Fix> fixes) {
    SortedMap<String, List<Edit>> byPath = new TreeMap<>();
    Set<String> deleted = new HashSet<>();
    for (Fix fix : fixes) {
      deleted.addAll(fix.deletions());
      for (String path : fix.deletions()) {
        byPath.putIfAbsent(path, new ArrayList<>());
      }
      for (Edit edit : fix.edits()) {
        byPath.computeIfAbsent(edit.path(), path -> new ArrayList<>()).add(edit);
      }
    }
    return Parallel.map(
        new ArrayList<>(byPath.entrySet()),
        file -> {
          String path = file.getKey();
          String before = textOf(codebase, path).content();
          return new FileChange(
              path,
              Optional.of(before),
              deleted.contains(path)
                  ? Optional.empty()
                  : Optional.of(
                      Edit.apply(
                          before,
                          0,
                          finished(codebase, path, file.getValue(), Integer.MAX_VALUE))));
        });
  }

  /**
   * The exact edits to one file, in order.
   *
   * @param longestFormatted the size of the longest declaration that is worth formatting
   */
  public static List<Edit> finished(
      Codebase codebase, String path, List<Edit> edits, int longestFormatted) {
    List<Edit> sorted = new ArrayList<>();
    Set<String> imports = new HashSet<>();
    for (Edit edit : edits) {
      if (!isNewImport(edit) || imports.add(edit.text())) {
        sorted.add(edit);
      }
    }
    sorted.sort(Edit.ORDER);
    Optional<ResolvedModule> module = codebase.module(path);
    String newline = textOf(codebase, path).newline();
    List<Edit> exact = new ArrayList<>();
    for (Edit edit : sorted) {
      exact.add(new Edit(path, edit.span(), withNewlines(edit.text(), newline)));
    }
    return module.isPresent() ? new Reformatter(module.get(), longestFormatted).tidy(exact) : exact;
  }

  public static SourceText textOf(Codebase codebase, String path) {
    Optional<ElmModule> module = codebase.workspace().module(path);
    return module.isPresent()
        ? module.get().text()
        : new SourceText(codebase.workspace().tree().read(path).orElseThrow().content());
  }

  /** Several fixes may need the same import. */
  static boolean isNewImport(Edit edit) {
    return edit.span().length() == 0 && edit.text().stripLeading().startsWith("import ");
  }

  static String withNewlines(String text, String newline) {
    return newline.equals("\n") ? text : text.replace("\r\n", "\n").replace("\n", newline);
  }
}
