package dev.elmfix.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.engine.check.Analysis;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.source.FileChange;
import dev.elmfix.support.Parallel;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Node;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TypedModuleTest {
  static TypedModule api(Codebase codebase) {
    return Types.of(codebase).module(codebase.module("src/Api.elm").orElseThrow());
  }

  private static TypedModule api(String code) {
    return api(Analyses.check(Trees.project(code)).codebase());
  }

  /** The type of the first definition of a name, or else expression or pattern with a text. */
  static String typeOf(TypedModule module, String text) {
    return Parallel.deep(() -> module.print(module.typeOf(node(module, text))));
  }

  private static Node node(TypedModule module, String text) {
    SyntaxIndex index = SyntaxIndex.of(module.resolved());
    List<Node> nodes = new ArrayList<>();
    for (Declaration.Value value : index.functions()) {
      if (value.name().text().equals(text)) {
        return value;
      }
      value.body().walk(nodes::add);
    }
    index.patterns().forEach(pattern -> pattern.walk(nodes::add));
    return nodes.stream()
        .filter(node -> module.resolved().text().slice(node).equals(text))
        .findFirst()
        .orElseThrow();
  }

  private static Map<String, String> instantiation(TypedModule module, String name) {
    List<Expr.Variable> uses = new ArrayList<>();
    for (Declaration.Value value : SyntaxIndex.of(module.resolved()).functions()) {
      value
          .body()
          .walk(expr -> uses.addAll(expr instanceof Expr.Variable use ? List.of(use) : List.of()));
    }
    uses.removeIf(use -> !use.name().written().equals(name));
    Map<String, String> printed = new TreeMap<>();
    module
        .instantiationOf(uses.get(0).name())
        .forEach((variable, type) -> printed.put(variable, module.print(type)));
    return printed;
  }

  @Test
  void knowsDefinitionsExpressionsAndPatterns() {
    TypedModule module =
        api(
            """
            lengths words =
                let
                    measure (( word, _ ) as pair) = ( String.length word, pair )
                in
                List.map measure words |> List.filter (\\( size, _ ) -> size > 3)
            """);
    assertThat(typeOf(module, "lengths"))
        .isEqualTo("List ( String, a ) -> List ( Int, ( String, a ) )");
    assertThat(typeOf(module, "3")).isEqualTo("Int");
    assertThat(typeOf(module, "( size, _ )")).isEqualTo("( Int, ( String, a ) )");
    assertThat(typeOf(module, "measure")).isEqualTo("( String, b ) -> ( Int, ( String, b ) )");
  }

  @Test
  void knowsWhatEachUseInstantiates() {
    TypedModule module =
        api(
            """
            f : item -> ( List String, item, Char )
            f x =
                let
                    same y = y

                    pair : b -> ( item, b )
                    pair y = ( x, y )
                in
                ( List.map String.fromFloat [], Tuple.first (pair ()), same 'c' )
            """);
    assertThat(instantiation(module, "List.map")).isEqualTo(Map.of("a", "Float", "b", "String"));
    assertThat(instantiation(module, "pair")).isEqualTo(Map.of("b", "()"));
    assertThat(instantiation(module, "same").values()).containsExactly("Char");
  }

  @Test
  void printsAliasesAndNamesAsTheModuleSpellsThem() {
    TypedModule module =
        api(
            """
            import Html as H
            import Json.Decode exposing (Decoder)
            import Time

            type alias Model = { count : Int, name : String }

            label : Model -> String
            label model = model.name

            view model = H.text (String.fromInt model.count ++ label model)
            decoder = Json.Decode.dict Json.Decode.value
            later f = ( Time.every 1 f, Cmd.none )
            bump r = { r | count = r.count + 1 }
            """);
    assertThat(typeOf(module, "view")).isEqualTo("Model -> H.Html msg");
    assertThat(typeOf(module, "decoder")).isEqualTo("Decoder (Dict.Dict String Json.Decode.Value)");
    assertThat(typeOf(module, "later")).isEqualTo("(Time.Posix -> msg) -> ( Sub msg, Cmd msg1 )");
    assertThat(typeOf(module, "bump"))
        .isEqualTo("{ a | count : number } -> { a | count : number }");
  }

  @Test
  void anErrorSpoilsOnlyItsDefinition() {
    String code =
        """
        broken = 1 + "a"
        annotated : Int
        annotated = "a"
        user = ( broken, annotated, 'c' )
        """;
    assertThat(typeOf(api(code), "broken")).isEqualTo("?");
    assertThat(typeOf(api(code), "user")).isEqualTo("( ?, Int, Char )");
    assertThat(Analyses.found(Trees.project(code), "CompileError"))
        .containsExactly("CompileError src/Api.elm:4", "CompileError src/Api.elm:6");
  }

  @Test
  void whatAnUnknownMaySettleIsUnknown() {
    Map<String, String> project =
        Trees.project(
            """
            import Broken exposing (..)

            f : Broken.Thing -> Int
            f thing = thing.size + thing

            g x y = ( anything [ x ], y )

            main = Platform.worker { init = \\flags -> Broken.init flags, update = Broken.update, subscriptions = \\_ -> Sub.none }

            module Broken exposing (..)
            init = (
            """);
    assertThat(typeOf(api(Analyses.check(project).codebase()), "g"))
        .isEqualTo("? -> a -> ( ?, a )");
    assertThat(Analyses.found(project, "CompileError"))
        .containsExactly("ParsingError src/Broken.elm:2");
  }

  @Test
  void knowsWhatIsHandedToUnknownCode() {
    TypedModule module =
        api(
            """
            import Missing
            sent = Missing.send { id = 'a' }
            broken = 1 + "a"
            """);
    assertThat(module.sharedWithUnknown((Declaration.Value) node(module, "sent")).orElseThrow())
        .extracting(module::print)
        .contains("{ id : Char }");
    assertThat(module.sharedWithUnknown((Declaration.Value) node(module, "broken"))).isEmpty();
  }

  @Test
  void anImportCycleIsAnErrorAndEndsInference() {
    assertThat(
            CompilerFactsTest.complaints(
                Trees.project(
                    """
                    import Other
                    type alias A = List Other.B
                    a = Other.b

                    module Other exposing (..)
                    import Api
                    type alias B = List Api.A
                    b = Api.a
                    """)))
        .contains("Importing `Other` leads back", "Importing `Api` leads back")
        .hasLineCount(2);
  }

  @Test
  void typesThatExplodeBecomeUnknown() {
    String pairs = chain("x%d = ( x%2$d, x%2$d )");
    TypedModule top = api("x0 = ()\n" + pairs);
    assertThat(typeOf(top, "x2")).isEqualTo("( ( (), () ), ( (), () ) )");
    assertThat(typeOf(top, "x13")).isEqualTo("?");
    String functions = "f0 x = ( x, x )\n" + chain("f%d x = f%2$d (f%2$d x)");
    for (String body : List.of("x0 = ()\n" + pairs + "\nf = x60", functions + "\nf = f60")) {
      String code = "a =\n  let\n" + body.indent(4) + "  in\n  f\n";
      assertThat(typeOf(api(code), "a")).isEqualTo("?");
      assertThat(CompilerFactsTest.complaints(Trees.project(code))).isEmpty();
    }
    String aliases =
        "type alias A0 a = List a\ntype alias B0 a = List a\n"
            + chain("type alias A%d a = A%2$d (A%2$d a)\ntype alias B%1$d a = B%2$d (B%2$d a)");
    assertThat(
            CompilerFactsTest.complaints(
                Trees.project(aliases + "\nf : A60 Int -> B60 Int\nf x = x")))
        .isEmpty();
  }

  private static String chain(String line) {
    return IntStream.rangeClosed(1, 60)
        .mapToObj(step -> String.format(line, step, step - 1))
        .collect(Collectors.joining("\n"));
  }

  @Test
  void resultsAreReusedUntilAnImportedTypeChanges() {
    Map<String, String> project =
        Trees.project(
            """
            import Middle
            a = Middle.size + 1

            module Middle exposing (..)
            import Units
            size : Units.Size
            size = Units.zero

            module Units exposing (..)
            type alias Size = Int
            zero = 0
            """);
    AtomicInteger runs = new AtomicInteger();
    Function<TypedModule, String> question =
        module -> runs.incrementAndGet() + " " + typeOf(module, "a");
    Analysis first = Analyses.check(project);
    Analysis sameTypes = edit(first, project, "zero = 0", "zero = 1");
    assertThat(api(first.codebase()).cached(question)).isEqualTo("1 Int");
    assertThat(api(sameTypes.codebase()).cached(question)).isEqualTo("1 Int");
    assertThat(api(edit(first, project, "Int", "Float").codebase()).cached(question))
        .isEqualTo("2 Float");
    assertThat(api(first.codebase()).cached(question)).isEqualTo("1 Int");
  }

  private static Analysis edit(Analysis start, Map<String, String> files, String old, String text) {
    String units = files.get("src/Units.elm");
    return start.after(
        List.of(
            new FileChange(
                "src/Units.elm", Optional.of(units), Optional.of(units.replace(old, text)))));
  }
}
