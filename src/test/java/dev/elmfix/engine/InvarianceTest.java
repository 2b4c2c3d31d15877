package dev.elmfix.engine;

import static dev.elmfix.testing.Analyses.check;
import static dev.elmfix.testing.Analyses.example;
import static dev.elmfix.testing.Analyses.review;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.config.Catalogue;
import dev.elmfix.engine.fix.FixApprover;
import dev.elmfix.engine.fix.FixPlan;
import dev.elmfix.engine.fix.FixRequest;
import dev.elmfix.engine.fix.Fixer;
import dev.elmfix.lint.Finding;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.SyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class InvarianceTest {
  private static final String[] RULES = Catalogue.names().toArray(new String[0]);
  private static final Map<String, String> SHOP = example("shop/head");
  private static final List<String> SOURCES =
      SHOP.entrySet().stream()
          .filter(file -> file.getKey().endsWith(".elm"))
          .map(Map.Entry::getValue)
          .toList();
  private static final List<String> SCRAPS =
      List.of(
          "(", ")", "[", "{-", "{-|", "-}", "--", "\"", "\"\"\"", "'", "\\", "\n", "\r", "\t", " ",
          "let ", " in ", "case ", " of", "->", "=", "|", ".", "..", "-", "0x", "1e", "\\u{",
          "[glsl|", "é", "\uD835", "_", ",", "import ", "port ", "type ");

  private static String mutated(Random random) {
    StringBuilder text = new StringBuilder(SOURCES.get(random.nextInt(SOURCES.size())));
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          Math.min(text.length() - 1, at + random.nextInt(6)),
          random.nextBoolean() ? "" : SCRAPS.get(random.nextInt(SCRAPS.size())));
    }
    return text.toString();
  }

  @Property(seed = "1", tries = 3000)
  void theParserGivesATreeOrAPlacedError(@ForAll long seed) {
    String text = mutated(new Random(seed));
    try {
      assertThat(Parser.parseModule(text).declarations()).isNotEmpty();
    } catch (SyntaxException e) {
      assertThat(e.offset()).isBetween(0, text.length());
      assertThat(e.reason()).isNotBlank();
    }
  }

  @Property(seed = "2", tries = 200)
  void rulesAndFixesCopeWithCodeThatDoesNotCompile(@ForAll long seed) {
    String text = mutated(new Random(seed));
    Map<String, String> files = with(SHOP, "src/Main.elm", text);
    FixPlan plan = Fixer.all(check(files, RULES), FixRequest.everything(true), FixApprover.NONE);
    Predicate<Finding> isBroken = finding -> finding.rule().equals(Finding.BROKEN_FILE);
    assertThat(plan.result().findings().stream().filter(isBroken).count())
        .isEqualTo(check(files).findings().stream().filter(isBroken).count());
  }

  /**
   * Adds comments and space at the ends of lines and between them, which keeps the layout legal.
   */
  private static String restyled(String text, Random random, int indent) {
    StringBuilder result = new StringBuilder();
    for (String line : text.lines().toList()) {
      int spaces = line.length() - line.stripLeading().length();
      if (!line.isBlank()) {
        result.append(" ".repeat(spaces / 4 * indent)).append(line.stripLeading());
      }
      result.append(
          List.of(
                  "",
                  "  ",
                  " -- import Dict",
                  " {- Page.Wishlist.view {- p -} -}",
                  "\n",
                  "\n-- x = y")
              .get(random.nextInt(6)));
      result.append(random.nextBoolean() ? "\r\n" : "\n");
    }
    return result.toString();
  }

  @Property(seed = "3", tries = 40)
  void findingsDoNotDependOnLayoutCommentsOrLineEnds(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int indent) {
    Random random = new Random(seed);
    Map<String, String> files = new TreeMap<>(SHOP);
    files.replaceAll((path, text) -> path.endsWith(".elm") ? restyled(text, random, indent) : text);
    Function<Map<String, String>, List<String>> identities =
        side ->
            check(side, RULES).findings().stream()
                .map(finding -> finding.identityAt(finding.path()))
                .toList();
    assertThat(identities.apply(files)).hasSizeGreaterThan(4).isEqualTo(identities.apply(SHOP));
    assertThat(review(SHOP, files, RULES).findings()).isEmpty();
  }
}
