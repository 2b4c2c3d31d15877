package dev.elmfix.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.junit.jupiter.api.Test;

class GitPatternTest {
  private static final List<String> IN_PATHS =
      List.of("a", "b", "ab", ".", "-", "/", "]", " ", "!", "#");
  private static final List<String> IN_PATTERNS =
      List.of(
          "a",
          "b",
          "ab",
          ".",
          "-",
          "/",
          "*",
          "**",
          "?",
          "[ab]",
          "[!a]",
          "[a-b]",
          "[]a]",
          "[",
          "]",
          "[[:alpha:]]",
          "\\",
          "!",
          "\\!",
          "\\#",
          " ");

  private static String draw(Random random, List<String> parts) {
    StringBuilder text = new StringBuilder();
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      text.append(parts.get(random.nextInt(parts.size())));
    }
    return text.toString();
  }

  @Test
  void itAnswersAsJGitDoes() {
    Random random = new Random(1);
    int matches = 0;
    for (int round = 0; round < 3_000; round++) {
      String written = draw(random, IN_PATTERNS);
      GitPattern pattern = new GitPattern(written);
      FastIgnoreRule rule = new FastIgnoreRule(written);
      for (int index = 0; index < 30; index++) {
        String path = draw(random, IN_PATHS).replaceAll("^/+|/+$", "b").replaceAll("/+", "/");
        boolean isDirectory = random.nextBoolean();
        boolean expected = rule.isMatch(path, isDirectory, true);
        assertThat(pattern.matches(path, isDirectory))
            .as("`%s` on `%s`", written, path)
            .isEqualTo(expected);
        matches += expected ? 1 : 0;
      }
    }
    assertThat(matches).isGreaterThan(1_000);
  }
}
