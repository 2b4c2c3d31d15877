package dev.elmfix.generate.fuzzers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.testing.ElmCompiler;
import dev.elmfix.testing.ElmFormat;
import dev.elmfix.testing.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FuzzerModuleTest {
  private static final Map<String, String> FILES = Trees.project(TypeSamples.CODE);
  private static final Codebase CODEBASE = load(FILES);

  private static Codebase load(Map<String, String> files) {
    return new Engine(Packages.bundled(), Options.of("", Optional.empty()))
        .check(Trees.of(files))
        .codebase();
  }

  private static FuzzerModule fuzzer(String type) {
    return FuzzerModule.of(new TypeQuery(CODEBASE, type), Optional.empty(), Optional.empty());
  }

  private static String roundTrip(String type, String print, String parse) {
    return FuzzerModule.of(
            new TypeQuery(CODEBASE, type),
            Optional.empty(),
            Optional.of(new FuzzerModule.Functions(print, parse)))
        .text();
  }

  @Test
  void everyModuleCompilesAndIsFormatted() {
    List<String> modules = new ArrayList<>();
    for (ResolvedModule module : CODEBASE.modules()) {
      for (String type : module.module().declared().types().keySet()) {
        modules.add(fuzzer(module.module().name() + "." + type).text());
      }
    }
    Stream.of(
            "Tree (List Route)",
            "Url.Url",
            "Basics.Int",
            "Maybe",
            "Dict.Dict",
            "Html.Html",
            "Never")
        .forEach(type -> modules.add(fuzzer(type).text()));
    Stream.of("fromString", "parse", "orHome", "fromUrl", "untyped")
        .forEach(parse -> modules.add(roundTrip("Route", "toString", parse)));
    modules.add(roundTrip("Route", "encode", "decoder"));
    modules.add(roundTrip("Route", "toJson", "decoder"));
    modules.add(roundTrip("Tree", "Route.wrap", "Route.unwrap"));
    modules.add(roundTrip("Tree", "Route.wrap", "Route.words"));

    Map<String, String> files = new HashMap<>(FILES);
    for (String module : modules) {
      String name = "Generated" + files.size();
      files.put(
          "tests/" + name + ".elm", module.replaceFirst("(?m)^module \\S+", "module " + name));
    }
    assertThat(ElmCompiler.check(files)).isEmpty();
    assertThat(ElmFormat.clean(modules)).containsAll(modules);
  }

  @Test
  void coversEveryVariantAndTestsTheRoundTrip() {
    assertThat(roundTrip("Route.Route", "Route.toString", "Route.fromString"))
        .isEqualTo(
            """
            module RouteFuzzer exposing (roundTrip, routeFuzzer)

            import Expect
            import Fuzz exposing (Fuzzer)
            import Route
            import Test exposing (Test)


            roundTrip : Test
            roundTrip =
                Test.fuzz routeFuzzer "Route.fromString undoes Route.toString" <|
                    \\value ->
                        value
                            |> Route.toString
                            |> Route.fromString
                            |> Expect.equal (Just value)


            routeFuzzer : Fuzzer Route.Route
            routeFuzzer =
                Fuzz.oneOf
                    [ Fuzz.constant Route.Home
                    , Fuzz.map Route.User Fuzz.int
                    ]
            """);
  }

  @Test
  void recursionEndsAtADepth() {
    assertThat(fuzzer("Tree").text())
        .contains(
            "treeFuzzer : Fuzzer a -> Fuzzer (Shapes.Tree a)",
            "treeAtDepth 3 aFuzzer",
            "if depth <= 0 then\n        Fuzz.constant Shapes.Leaf\n",
            "treeAtDepth (depth - 1) aFuzzer");
    assertThat(fuzzer("Rose").text())
        .contains("Fuzz.constant []", "Fuzz.constant Nothing", "shortList");
    assertThat(fuzzer("Endless").text()).contains("`Shapes.Endless` has no values.");
    assertThat(fuzzer("Impossible").text()).contains("Shapes.Possible").doesNotContain("invalid");
  }

  @Test
  void variablesGetWhatTheirUseNeeds() {
    assertThat(fuzzer("Id").text()).contains("idFuzzer : Fuzzer (Shapes.Id phantom)");
    assertThat(fuzzer("Index").text()).contains(": Fuzzer comparableK -> Fuzzer v -> Fuzzer");
    assertThat(fuzzer("Named").text()).contains(": Fuzzer (Shapes.Named {})");
    assertThat(roundTrip("Tree", "Route.wrap", "Route.words")).contains("(Shapes.Tree String)");
  }

  @Test
  void saysWhatTheUserMustSupply() {
    FuzzerModule module = fuzzer("Handler");
    assertThat(module.notes())
        .containsExactly(
            "Supply a fuzzer for `Int -> String`. It is a function. Choose among examples with"
                + " `Fuzz.oneOf` and `Fuzz.constant`.",
            "Supply a fuzzer for `Slug.Slug`. It is opaque. Build it with the help of"
                + " `Slug.fromString`.",
            "Supply a fuzzer for `Slug.Secret`. It is opaque. Build it with the functions of `Slug`.");
    assertThat(module.text()).contains(module.notes());
    assertThat(fuzzer("Containers").notes()).isEmpty();
  }

  @Test
  void usesOnlyWhatTheOldTestPackageHas() {
    Map<String, String> files = new HashMap<>(FILES);
    files.put(
        "elm.json", Trees.APPLICATION.replaceFirst("(explorations/test\": \")[^\"]*", "$11.2.2"));
    Codebase old = load(files);
    Set<String> available =
        old.workspace().projects().get(0).packageModules().get("Fuzz").exposed().values();
    for (String type : List.of("Scalars", "Containers", "Expr", "Handler")) {
      String text =
          FuzzerModule.of(new TypeQuery(old, type), Optional.empty(), Optional.empty()).text();
      assertThat(Pattern.compile("Fuzz\\.(\\w+)").matcher(text).results().map(use -> use.group(1)))
          .isNotEmpty()
          .isSubsetOf(available);
    }
    assertThat(available).doesNotContain("lazy");
  }
}
