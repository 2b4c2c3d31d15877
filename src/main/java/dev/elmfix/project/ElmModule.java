package dev.elmfix.project;

import dev.elmfix.syntax.BrokenText;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Header;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One Elm file. Workspaces share the object for as long as the file stays the same. */
public final class ElmModule {
  private final String path;
  private final String name;
  private final Traits traits;
  private final ParsedFile parsed;
  private final ModuleInterface exposed;

  /** Why a file cannot be analysed, and where. */
  public record Fault(String message, int offset) {}

  /** What a file's place says about it. */
  record Traits(
      boolean inTests, boolean readOnly, boolean linked, boolean nearKernel, boolean mayBenchmark) {
    boolean isSameAs(Traits other) {
      return inTests == other.inTests
          && readOnly == other.readOnly
          && linked == other.linked
          && nearKernel == other.nearKernel
          && mayBenchmark == other.mayBenchmark;
    }
  }

  ElmModule(String path, String name, Traits traits, ParsedFile parsed) {
    this.path = path;
    this.name = name;
    this.traits = traits;
    this.parsed = parsed;
    exposed =
        parsed.syntax().isPresent()
            ? ModuleInterface.of(path, name, parsed.syntax().get(), false)
            : ModuleInterface.unknown(path, name);
  }

  public String path() {
    return path;
  }

  /** The name that its path gives it, which is what imports go by. */
  public String name() {
    return name;
  }

  public SourceText text() {
    return parsed.text();
  }

  public Optional<SyntaxTree> syntax() {
    return parsed.syntax();
  }

  public Optional<Fault> fault() {
    return parsed.fault();
  }

  /** The name in the header, or the start of the file. */
  public Span nameSpan() {
    return syntax()
        .flatMap(SyntaxTree::header)
        .map(header -> header.name().span())
        .orElse(Span.at(0));
  }

  /** The names of the imported modules, also when the file does not parse. */
  public List<Identifier> imports() {
    return parsed.imports();
  }

  public boolean imports(String moduleName) {
    for (Identifier imported : imports()) {
      if (imported.text().equals(moduleName)) {
        return true;
      }
    }
    return false;
  }

  /** The qualifiers that it writes without an import for them. */
  public Set<String> missingImports() {
    return parsed.missingImports();
  }

  public ModuleInterface exposed() {
    return exposed;
  }

  /** All that the module declares, as the module itself sees it. */
  public ModuleInterface declared() {
    return syntax().isPresent() ? ModuleInterface.of(path, name, syntax().get(), true) : exposed;
  }

  /** Whether it lies in a tests folder or imports elm-test. */
  public boolean isTest() {
    return traits.inTests() || imports("Test");
  }

  /** Whether it uses elm-explorations/benchmark, or lies in the folder of such benchmarks. */
  public boolean isBenchmark() {
    if (!traits.mayBenchmark()) {
      return false;
    }
    for (Identifier imported : imports()) {
      if (imported.text().equals("Benchmark") || imported.text().startsWith("Benchmark.")) {
        return true;
      }
    }
    return path.matches("(?i)(.*[/_-])?bench(marks?)?/.*");
  }

  /** Generated, ignored or not ours to check: its uses count, but it gets no findings or edits. */
  public boolean isReadOnly() {
    return traits.readOnly() || parsed.saysGenerated();
  }

  /** Whether a symbolic link points at the file, which deleting it would break. */
  public boolean isLinked() {
    return traits.linked();
  }

  /** Whether kernel JavaScript or the effect runtime may use even what it does not expose. */
  public boolean isUsedByRuntime() {
    Header header = syntax().isPresent() ? syntax().get().header().orElse(null) : null;
    return traits.nearKernel() || (header != null && header.kind() == Header.Kind.EFFECT);
  }

  Traits traits() {
    return traits;
  }

  ParsedFile parsed() {
    return parsed;
  }

  /** None if the file does not parse. */
  public List<Declaration> declarations() {
    return syntax().isPresent() ? syntax().get().declarations() : List.of();
  }

  /** The syntax errors that the parser went past, which it does only in a draft. */
  public List<BrokenText> brokenTexts() {
    return syntax().isPresent() ? syntax().get().broken() : List.of();
  }

  boolean hasMain() {
    for (Declaration declaration : declarations()) {
      if (declaration.name().text().equals("main")) {
        return true;
      }
    }
    return brokenTexts().stream().anyMatch(broken -> broken.mentions("main"));
  }

  @Override
  public String toString() {
    return path;
  }
}
