package dev.elmfix.evaluate;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** How a specimen differs from what elm-fix made of it. */
record Disagreement(Kind kind, Specimen specimen, String fixed, String evidence) {
  /** run.js names all but the last three. */
  enum Kind {
    RESULT("gives another result"),
    SIGN_OF_ZERO("gives the other zero"),
    CRASH("now crashes"),
    OVERFLOW("now overflows the stack"),
    ENDLESS("no longer returns"),
    LOST_CRASH("no longer crashes on purpose"),
    LOGS("logs something else"),
    MOVED("runs code at another time"),
    BROKEN("no longer compiles"),
    NEVER_FIXED("is a law that never applied"),
    NEEDLESS_MARK("is marked unsafe, but never differed");

    final String phrase;

    Kind(String phrase) {
      this.phrase = phrase;
    }
  }

  /** All of the code before, and the declarations that the fix wrote. */
  String text() {
    List<String> old = List.of(specimen.declarations().split(Code.BETWEEN_DECLARATIONS));
    String changed =
        List.of(fixed.strip().split(Code.BETWEEN_DECLARATIONS)).stream()
            .filter(part -> !old.contains(part) && !part.matches("(?s)(module|main) .*"))
            .collect(joining("\n\n"));
    return "-- %s: %s\n".formatted(kind.phrase, specimen.title())
        + section("before", String.join("\n\n", old))
        + section("after", changed)
        + evidence;
  }

  private static String section(String label, String code) {
    return code.isEmpty() ? "" : label + ":\n" + code.indent(4);
  }
}
