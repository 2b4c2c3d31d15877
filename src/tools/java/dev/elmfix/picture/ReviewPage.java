package dev.elmfix.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elmfix.support.Json;
import dev.elmfix.support.JsonReader;
import dev.elmfix.training.LoopbackReview;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Runs the bot on a change and prints the inline comments that it posts as a web page, each below
 * its lines of the diff. The arguments are the base folder, the head folder and the bot's command.
 */
public final class ReviewPage {
  private static final int LINES_ABOVE = 1;
  private static final Pattern SUGGESTION =
      Pattern.compile("(?s)<pre><code class=\"language-suggestion\">(.*?)</code></pre>");
  private static final String STYLE =
      """
      body { margin: 0; padding: 8px; font: 14px/1.5 "Noto Sans", sans-serif; color: #1f2328; background: #fff }
      main { display: flex; gap: 10px; align-items: flex-start }
      section { flex: 1; min-width: 0 }
      section, figure { border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden }
      header, figcaption { padding: 5px 12px; background: #f6f8fa; font-size: 12px; border-bottom: 1px solid #d1d9e0 }
      article { padding: 8px 12px; border-top: 1px solid #d1d9e0 }
      figure, p, ul { margin: 6px 0 }
      code, pre, .line { font: 12px/20px "DejaVu Sans Mono", monospace }
      p code, li code, summary code { padding: 1px 4px; border-radius: 4px; background: #eff1f3 }
      a { color: #0969da; text-decoration: none }
      .line { white-space: pre; padding: 0 12px; overflow: hidden }
      .removed { background: #ffebe9 }
      .added { background: #dafbe1 }
      """;

  private ReviewPage() {}

  public static void main(String[] arguments) throws Exception {
    Path base = Path.of(arguments[0]);
    Path head = Path.of(arguments[1]);
    List<String> command = List.of(arguments).subList(2, arguments.length);
    Json review = JsonReader.read(LoopbackReview.perform(base, head, command).review());
    StringBuilder page =
        new StringBuilder("<!doctype html><meta charset=utf-8><style>" + STYLE + "</style><main>");
    for (Json comment : review.items("comments")) {
      page.append(thread(comment, base, head));
    }
    System.out.write(page.append("</main>").toString().getBytes(UTF_8));
    System.out.flush();
  }

  private static String thread(Json comment, Path base, Path head) throws IOException {
    boolean isOnBase = comment.string("side").equals("LEFT");
    String path = comment.string("path");
    List<String> lines = Files.readAllLines((isOnBase ? base : head).resolve(path));
    Path otherFile = (isOnBase ? head : base).resolve(path);
    List<String> other = Files.exists(otherFile) ? Files.readAllLines(otherFile) : List.of();
    int last = comment.integer("line").orElse(0);
    int first = comment.integer("start_line").orElse(last);
    StringBuilder diff = new StringBuilder();
    for (String text : lines.subList(Math.max(0, first - 1 - LINES_ABOVE), last)) {
      diff.append(line(other.contains(text) ? ' ' : isOnBase ? '-' : '+', escaped(text)));
    }
    String body =
        HtmlRenderer.builder()
            .softbreak("<br>")
            .build()
            .render(Parser.builder().build().parse(comment.string("body")));
    List<String> replaced = lines.subList(Math.max(0, first - 1), last);
    return "<section><header><code>%s</code></header>%s<article><b>github-actions</b> bot%s</article></section>"
        .formatted(
            escaped(path),
            diff,
            SUGGESTION
                .matcher(body)
                .replaceAll(
                    match -> Matcher.quoteReplacement(suggestion(replaced, match.group(1)))));
  }

  private static String suggestion(List<String> replaced, String replacementHtml) {
    StringBuilder figure = new StringBuilder("<figure><figcaption>Suggested change</figcaption>");
    replaced.forEach(text -> figure.append(line('-', escaped(text))));
    replacementHtml.lines().forEach(html -> figure.append(line('+', html)));
    return figure.append("</figure>").toString();
  }

  private static String line(char sign, String html) {
    String kind = sign == '-' ? "removed" : sign == '+' ? "added" : "";
    return "<div class='line " + kind + "'>" + sign + " " + html + "</div>";
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
