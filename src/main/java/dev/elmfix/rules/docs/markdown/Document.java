package dev.elmfix.rules.docs.markdown;

import dev.elmfix.edit.Prose;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** A doc comment or a README, read as Markdown. Code in it has neither links nor headings. */
public final class Document {
  private static final Pattern LINK =
      Pattern.compile("(?m)]\\( *<?([^\\s()<>]+)|^ {0,3}\\[[^\\]\\n^][^\\]\\n]*]: *<?([^\\s<>]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^ {0,3}#{1,6} +(\\S[^\\r\\n]*)");
  private static final Pattern ANCHOR = Pattern.compile("\\b(?:id|name)=[\"']([^\"'\\n]+)");
  private static final Pattern INLINE_CODE = Pattern.compile("`[^`\\n]*`");
  private static final Pattern LIST_ITEM = Pattern.compile(" *(?:[-*+]|\\d+\\.) ");

  private final Prose prose;

  /** The text with spaces for its code blocks and comment marks, so that offsets stay the same. */
  private final String visible;

  public Document(Prose prose) {
    this.prose = prose;
    String text = prose.content();
    visible =
        withoutCodeBlocks(
            text.startsWith("{-|") && text.endsWith("-}")
                ? "\n\n\n" + text.substring(3, text.length() - 2)
                : text);
  }

  private static String withoutCodeBlocks(String text) {
    List<String> lines = new ArrayList<>();
    boolean inFence = false;
    boolean inParagraph = false;
    boolean inList = false;
    for (String line : text.split("\n", -1)) {
      boolean isFence =
          line.stripLeading().startsWith("```") || line.stripLeading().startsWith("~~~");
      boolean isCode = inFence || isFence || (line.startsWith("    ") && !inParagraph && !inList);
      inFence ^= isFence;
      inParagraph = !isCode && !line.isBlank() && !line.startsWith("#");
      inList =
          !isCode
              && (LIST_ITEM.matcher(line).lookingAt()
                  || (inList && (line.isBlank() || line.startsWith(" "))));
      lines.add(isCode ? " ".repeat(line.length()) : line);
    }
    return String.join("\n", lines);
  }

  /** The address of each link and image. */
  public List<Prose> addresses() {
    String plain =
        INLINE_CODE.matcher(visible).replaceAll(code -> "x".repeat(code.group().length()));
    return LINK.matcher(plain)
        .results()
        .map(
            link ->
                link.group(1) != null
                    ? prose.part(link.start(1), link.end(1))
                    : prose.part(link.start(2), link.end(2)))
        .toList();
  }

  /** The text of each heading. */
  public List<Prose> headings() {
    return HEADING
        .matcher(visible)
        .results()
        .map(
            heading ->
                prose.part(
                    heading.start(1), heading.start(1) + heading.group(1).stripTrailing().length()))
        .toList();
  }

  /** The names that a link can give after {@code #}, on the package site or on GitHub. */
  public Set<String> anchors() {
    Set<String> anchors = new HashSet<>();
    ANCHOR.matcher(visible).results().forEach(anchor -> anchors.add(anchor.group(1)));
    for (Prose heading : headings()) {
      anchors.add(anchorOf(heading));
      anchors.add(
          heading
              .content()
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{N}_ -]", "")
              .replace(' ', '-'));
    }
    return anchors;
  }

  /** The name that the package site gives a heading. */
  public static String anchorOf(Prose heading) {
    return heading.content().toLowerCase(Locale.ROOT).replaceAll("\\W+", "-");
  }
}
