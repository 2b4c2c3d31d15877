package dev.elmfix;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.elmfix.config.Catalogue;
import dev.elmfix.edit.Edit;
import dev.elmfix.syntax.Span;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayeringTest {
  /** Each package may use those before it. */
  private static final List<String> LAYERS =
      List.of(
          "support",
          "syntax",
          "format",
          "source",
          "git",
          "project",
          "semantic",
          "types",
          "match",
          "edit",
          "lint",
          "generate",
          "rules",
          "config",
          "engine",
          "report",
          "session",
          "github",
          "lsp",
          "cli");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.elmfix");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "dev.elmfix." + layer + "..").toArray(String[]::new);
  }

  @Test
  void dependenciesPointOneWay() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(CLASSES);
    for (int index = 0; index < LAYERS.size() - 1; index++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(index, index + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(index + 1, LAYERS.size())))
          // A layer may be reserved before it has classes.
          .allowEmptyShould(true)
          .check(CLASSES);
    }
  }

  @Test
  void syntaxAndSourceKnowNothingOfEachOther() {
    noClasses()
        .that()
        .resideInAPackage("dev.elmfix.source..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(List.of("syntax", "format")))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("dev.elmfix.syntax..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.elmfix.support..")
        .check(CLASSES);
  }

  @Test
  void rulesArePure() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("semantic", "match", "edit", "lint", "rules")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.net..", "okhttp3..")
        .check(CLASSES);
  }

  private static void forbid(String layer, String... used) {
    noClasses()
        .that()
        .resideInAPackage("dev.elmfix." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }

  @Test
  void theEngineChecksThenReviewsThenFixes() {
    forbid("engine.check", "dev.elmfix.engine.review..", "dev.elmfix.engine.fix..");
    forbid("engine.review", "dev.elmfix.engine.fix..");
  }

  @Test
  void theSessionServesAnyFrontEnd() {
    forbid("session", "picocli..");
  }

  @Test
  void onlyTheLanguageServerKnowsItsProtocol() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.elmfix.lsp..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.lsp4j..", "com.google.gson..")
        .check(CLASSES);
    forbid("lsp", "dev.elmfix.github..", "picocli..");
  }

  /** The source is read, since the compiler copies a constant and forgets where it came from. */
  @Test
  void theEngineNamesNoRule() {
    Map<String, String> files = Trees.readAll(Path.of("src/main/java/dev/elmfix/engine"));
    assertThat(files).isNotEmpty();
    files.forEach(
        (path, text) ->
            assertThat(text)
                .as(path)
                .doesNotContain("dev.elmfix.rules", "Catalogue", "NoUnused")
                .doesNotContain(Catalogue.names().toArray(String[]::new)));
  }

  @Test
  void rulesFixByNode() {
    noClasses()
        .that()
        .resideInAPackage("dev.elmfix.rules..")
        .should()
        .callConstructor(Edit.class, String.class, Span.class, String.class)
        .orShould()
        .callConstructor(Span.class, int.class, int.class)
        .orShould()
        .callMethod(Span.class, "at", int.class)
        .orShould()
        .callMethod(Span.class, "between", Span.class, Span.class)
        .check(CLASSES);
  }
}
