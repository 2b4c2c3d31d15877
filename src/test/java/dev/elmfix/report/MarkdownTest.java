package dev.elmfix.report;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.Test;

class MarkdownTest {
  private static final Parser PARSER = Parser.builder().build();

  @Provide
  Arbitrary<String> markup() {
    return Arbitraries.of(
            "`",
            "``",
            "```",
            "\n",
            "\r",
            " ",
            "    ",
            "\\",
            "*",
            "_",
            "[a](b)",
            "![",
            "<b>",
            "<!--",
            "&amp;",
            "@team",
            "#1",
            "# ",
            "- ",
            "1. ",
            "===",
            ">",
            "~~~",
            "a",
            "http://a.test")
        .list()
        .ofMaxSize(9)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 2000)
  void aMessageIsOnlyTextAndCodeAndMentionsNobody(@ForAll("markup") String message) {
    Node paragraph = PARSER.parse(Markdown.message(message + "end")).getFirstChild();
    assertThat(paragraph).isInstanceOf(Paragraph.class);
    assertThat(paragraph.getNext()).isNull();
    for (Node node = paragraph.getFirstChild(); node != null; node = node.getNext()) {
      assertThat(node).isInstanceOfAny(Text.class, Code.class);
      if (node instanceof Text text) {
        assertThat(text.getLiteral()).doesNotContain("@team", "#1", "http://");
      }
    }
  }

  @Property(seed = "2", tries = 1000)
  void aSpanHoldsExactlyItsCode(@ForAll("markup") String code) {
    Node span = PARSER.parse(Markdown.code(code)).getFirstChild().getFirstChild();
    assertThat(((Code) span).getLiteral())
        .isEqualTo(code.isEmpty() ? " " : code.replaceAll("[\r\n]", " "));
    assertThat(span.getNext()).isNull();
  }

  @Property(seed = "3", tries = 1000)
  void aBlockCannotBeClosedFromInside(@ForAll("markup") String content) {
    Node block = PARSER.parse(Markdown.block("elm", content) + "\n\nafter").getFirstChild();
    assertThat(block).isInstanceOf(FencedCodeBlock.class);
    assertThat(((Text) block.getNext().getFirstChild()).getLiteral()).isEqualTo("after");
  }

  @Test
  void plainSentencesStayAsTheyAre() {
    String sentence = "Module `Page.Home` is never used (not even by tests): remove it.";
    assertThat(Markdown.message(sentence)).isEqualTo(sentence);
  }

  @Test
  void anIndentedParagraphIsElmCode() {
    assertThat(Markdown.paragraph("    a =\n        1")).isEqualTo("```elm\na =\n    1\n```");
    assertThat(Markdown.paragraph("    a\nb")).isEqualTo(" a b");
  }

  @Test
  void controlsCannotHideOrReorderText() {
    assertThat(Markdown.code("a" + (char) 0x202E + "b\0")).isEqualTo("`a\uFFFDb\uFFFD`");
  }
}
