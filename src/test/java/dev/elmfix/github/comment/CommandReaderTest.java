package dev.elmfix.github.comment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandReaderTest {
  private static final Command PLAIN = new Command.ApplyFixes(List.of(), false, false, false);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/elm-fix",
        "  /Elm-Fix  \r\n",
        "Thanks!\n/elm-fix\nand then merge",
        "> you said\n\n/elm-fix",
        "```\ncode\n```\n/elm-fix",
        "<blockquote>\n\nold\n\n</blockquote>\n\n/elm-fix"
      })
  void aLineOfProseIsACommand(String comment) {
    assertThat(CommandReader.read(comment)).contains(PLAIN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Try /elm-fix next time",
        "/elm-fixer",
        "/elm-fix/docs",
        "`/elm-fix`",
        "`a\n/elm-fix\nb`",
        "> /elm-fix",
        "> you said\n/elm-fix",
        "- /elm-fix",
        "    /elm-fix",
        "```\n/elm-fix\n```",
        "````\n```\n/elm-fix\n````",
        "~~~\n/elm-fix",
        "~~/elm-fix~~",
        "<!--\n\n/elm-fix\n\n-->",
        "<pre>\n\n/elm-fix\n\n</pre>",
        "<code>/elm-fix</code>",
        "<blockquote>\n\n/elm-fix\n\n</blockquote>",
        "<!-- elm-fix v9 reply root 1 -->\n\n/elm-fix"
      })
  void quotesCodeAndOurOwnCommentsAreNot(String comment) {
    assertThat(CommandReader.read(comment)).isEmpty();
  }

  @Test
  void readsRulesAndOptionsInAnyOrder() {
    assertThat(CommandReader.read("/elm-fix --unsafe A.B, `C` ALL —dry-run A.B"))
        .contains(new Command.ApplyFixes(List.of("A.B", "C"), true, true, true));
  }

  @Test
  void allThatFollowsIgnoreIsItsReasonButForOptions() {
    assertThat(CommandReader.read("/elm-fix ignore"))
        .contains(new Command.Ignore(Optional.empty(), false));
    assertThat(CommandReader.read("/elm-fix Ignore: all of `Api`, help — it is public --dry-run"))
        .contains(new Command.Ignore(Optional.of("all of Api, help — it is public"), true));
    assertThat(CommandReader.read("/elm-fix ignore --dryrun"))
        .containsInstanceOf(Command.Invalid.class);
  }

  @Test
  void markupAfterTheCommandNeverWidensIt() {
    assertThat(CommandReader.read("/elm-fix **Simplify**"))
        .isPresent()
        .isNotEqualTo(Optional.of(PLAIN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/elm-fix help", "/elm-fix --help", "/elm-fix all help"})
  void helpWins(String comment) {
    assertThat(CommandReader.read(comment)).contains(new Command.Help());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--dryrun", "dry-run", "-dry-run"})
  void aMisspeltOptionGetsTheNearest(String option) {
    assertThat(CommandReader.read("/elm-fix " + option))
        .contains(
            new Command.Invalid("There is no option `" + option + "`. Did you mean `--dry-run`?"));
  }

  @ParameterizedTest
  @ValueSource(strings = {">", "*a ", "[", "- ", "`", "<", "*", "![a]("})
  void theLongestCommentOfMarkupIsRead(String piece) {
    String noise = piece.repeat(30_000 / piece.length());
    assertThat(CommandReader.read("/elm-fix\n\n" + noise + "a" + noise)).contains(PLAIN);
  }
}
