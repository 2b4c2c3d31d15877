package dev.elmfix.engine.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.engine.Engine;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.lint.Description;
import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Findings;
import dev.elmfix.lint.TypedRule;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Parallel;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Trees;
import dev.elmfix.types.TypedModule;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A review leaves out what a change cannot affect, and must find the same as if it did not. */
class SmallChangeTest {
  private static final long SEED = Long.getLong("seed", 1);
  private static final int CHANGES = Integer.getInteger("changes", 150);

  /** Each choice between the bars is one version of a file. Most pairs of versions compile. */
  private static final Pattern CHOICE = Pattern.compile("«([^»]*)»");

  private static final Map<String, String> SHARED =
      Map.of(
          "Units.elm",
          """
          module Units exposing («..¦Size, zero, Point, Side(..), scale¦Size, zero, Point, Side(..), scale, spare»)
          type alias Size = «Int¦Float¦Int»
          type alias Point = { x : Size, y : Size }
          type Side = Left «Int¦()» | Right«¦ | Top»
          zero : Size
          zero = 0
          spare = «1¦identity 1¦Debug.log "" 1»
          scale «by¦_¦unused» n = «n¦n * 1¦always n spare»
          """,
          "Extra.elm",
          """
          module Extra exposing (..)
          import Units exposing (Point)
          «¦import Dict¦import Set exposing (Set)»
          height : Point -> Units.Size
          height p = «p.x¦p.y¦p.x + p.y»
          same a b = «a == b¦always True ( a, b )»
          half = «1 // 2¦1 / 2¦)»
          """);

  private static final Map<String, String> OWN =
      Map.of(
          "Main.elm",
          """
          module Main exposing (main)
          import Html
          «import Page¦import Page¦import Other as Page»
          «¦import Extra¦import Other»
          import Units exposing (Side(..))
          main =
              Html.text (Debug.toString «Page.view¦( Page.view, Page.count )¦( Page.view, Right )»)
          """,
          "Page.elm",
          """
          module Page exposing («view¦view, count¦view, count»)
          import Extra
          import Units exposing (Point, Side(..))
          origin = Point Units.zero «Units.zero¦(Units.zero * 0)»
          count = «Extra.half¦Extra.half - Extra.half¦Units.zero - Units.zero¦Units.scale 2 3»
          view = «origin.x¦Extra.height origin¦Extra.same origin origin¦( origin.x, Extra.same 1 2 )¦name Right»
          name side =
              case side of
                  Left «_¦n» -> «1¦List.length []¦always 1 (Units.scale 1 2)»
                  _ -> «2¦if True then 2 else 3»
          """,
          "Other.elm",
          """
          module Other exposing (..)
          view = «0¦not (not True)»
          count = «'c'¦0.5»
          """);

  /** The first two share a folder, and the third has a copy of it. */
  private static Map<String, String> templates() {
    Map<String, String> files = new TreeMap<>();
    for (String project : List.of("a", "b", "c")) {
      String shared = project.equals("c") ? "lib" : "../lib";
      files.put(
          project + "/elm.json",
          Trees.application(List.of("elm/core", "elm/html", "elm/time"), List.of())
              .replace("\"src\"", "\"src\", \"" + shared + "\"«¦¦, \"missing\"»"));
      OWN.forEach((name, text) -> files.put(project + "/src/" + name, text));
      SHARED.forEach(
          (name, text) -> files.put(TreePaths.resolve(project, shared + "/" + name), text));
    }
    files.put(".gitattributes", "«¦¦Other.elm linguist-generated»");
    files.put("README.md", "«one¦two»");
    return files;
  }

  private static String version(String template, Random random) {
    return CHOICE
        .matcher(template)
        .replaceAll(
            choice -> {
              String[] options = choice.group(1).split("¦", -1);
              return Matcher.quoteReplacement(options[random.nextInt(options.length)]);
            });
  }

  private static List<String> rows(List<Finding> findings) {
    return findings.stream()
        .map(
            one ->
                "%s %s:%d %s %s"
                    .formatted(
                        one.rule(),
                        one.path(),
                        one.place().line(),
                        one.message(),
                        one.fix().map(fix -> fix.hazard().orElse("safe"))))
        .sorted()
        .toList();
  }

  @Test
  void findsWhatTwoFullChecksFind() {
    Random random = new Random(SEED);
    Map<String, String> templates = templates();
    List<String> paths = List.copyOf(templates.keySet());
    Engine engine =
        Analyses.engine(
            "recommended", "NoUnused.Parameters", "CompileError", "NoMissingTypeAnnotation");
    int withFindings = 0;
    int withProjectsLeftAlone = 0;
    for (int round = 0; round < CHANGES; round++) {
      Map<String, String> base = new TreeMap<>(templates);
      base.replaceAll((path, template) -> version(template, random));
      Map<String, String> head = new TreeMap<>(base);
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        String path = paths.get(random.nextInt(paths.size()));
        head.put(path, version(templates.get(path), random));
        if (path.endsWith(".elm") && random.nextInt(12) == 0) {
          (random.nextBoolean() ? base : head).remove(path);
        }
      }
      Review small = engine.reviewAffected(() -> Trees.of(base), Trees.of(head), any -> false);
      List<String> rules = small.head().ruleNames();
      Baseline.Delta found = Parallel.deep(() -> small.baseline.compare(small.head(), rules));
      Analysis wholeBase = engine.check(Trees.of(base));
      Analysis wholeHead = engine.check(Trees.of(head));
      Baseline.Delta wanted =
          Parallel.deep(
              () ->
                  new Baseline(wholeBase, wholeHead, Optional.empty())
                      .compare(wholeBase, wholeHead, rules));
      assertThat(rows(found.added()))
          .as("added in round %d", round)
          .isEqualTo(rows(wanted.added()));
      assertThat(Analyses.rows(found.removed()))
          .as("removed in round %d", round)
          .containsExactlyInAnyOrderElementsOf(Analyses.rows(wanted.removed()));
      assertThat(rows(found.withheld()))
          .as("withheld in round %d", round)
          .isEqualTo(rows(wanted.withheld()));
      withFindings += wanted.added().isEmpty() ? 0 : 1;
      withProjectsLeftAlone += small.head().workspace().layout().leftAlone().isEmpty() ? 0 : 1;
    }
    assertThat(withFindings).isGreaterThan(CHANGES / 4);
    assertThat(withProjectsLeftAlone).isGreaterThan(CHANGES / 2);
  }

  private static Map<String, String> firstVersion() {
    Map<String, String> files = templates();
    files.replaceAll((path, text) -> text.replaceAll("«([^¦»]*)[^»]*»", "$1"));
    return files;
  }

  private static Set<String> leftAloneAfterEditing(String path) {
    Map<String, String> base = firstVersion();
    Map<String, String> head = Analyses.with(base, path, base.getOrDefault(path, "") + "\n");
    return Analyses.engine()
        .reviewAffected(() -> Trees.of(base), Trees.of(head), any -> false)
        .head()
        .workspace()
        .layout()
        .pathsLeftAlone();
  }

  @Test
  void readsOnlyTheProjectsThatAChangeCanAffect() {
    assertThat(leftAloneAfterEditing("a/src/Page.elm")).containsExactly("c/elm.json");
    assertThat(leftAloneAfterEditing("c/lib/Units.elm")).containsOnly("a/elm.json", "b/elm.json");
    assertThat(leftAloneAfterEditing("c/README.md")).containsOnly("a/elm.json", "b/elm.json");
    assertThat(leftAloneAfterEditing("README.md")).hasSize(3);
    assertThat(leftAloneAfterEditing("server/main.go")).hasSize(3);
    assertThat(leftAloneAfterEditing(".gitattributes")).isEmpty();
  }

  @Test
  void runsARuleOnlyOnTheModulesThatDiffer() {
    Set<String> seen = ConcurrentHashMap.newKeySet();
    TypedRule watcher =
        new TypedRule() {
          @Override
          public Description description() {
            return new Description("Watcher", "", "", "", "", "");
          }

          @Override
          public void check(TypedModule module, Findings findings) {
            seen.add(module.resolved().module().path());
          }
        };
    Map<String, String> base = firstVersion();
    Engine engine = Analyses.engine("Watcher");
    for (String edit : List.of("zero = 0 + 0", "zero = 0\nmore = 1", "Float")) {
      seen.clear();
      String units =
          base.get("c/lib/Units.elm").replaceFirst(edit.equals("Float") ? "Int" : "zero = 0", edit);
      Analysis head =
          engine.check(Trees.of(Analyses.with(base, "c/lib/Units.elm", units)), List.of(watcher));
      assertThat(engine.review(Trees.of(base), head).findings()).isEmpty();
      assertThat(seen).contains("c/lib/Units.elm").allMatch(path -> path.startsWith("c/"));
      assertThat(seen.size() > 1).as(edit).isEqualTo(!edit.endsWith("+ 0"));
    }
  }
}
