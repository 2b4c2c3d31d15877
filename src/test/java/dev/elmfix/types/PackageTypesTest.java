package dev.elmfix.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.engine.Engine;
import dev.elmfix.engine.Options;
import dev.elmfix.engine.check.Analysis;
import dev.elmfix.project.packages.Packages;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageTypesTest {
  private static final String USER =
      """
      import Kit

      right : Kit.Size -> Int
      right size = size.width

      wrong : Kit.Size -> String
      wrong size = size.width
      """;

  @TempDir Path home;

  private void install(String name, Map<String, String> files) {
    Trees.write(home.resolve("0.19.1/packages/" + name + "/1.0.0"), files);
  }

  private void installKit() {
    install(
        "acme/kit",
        Map.of(
            "elm.json",
            "{ \"dependencies\": { \"acme/units\": \"1.0.0 <= v < 2.0.0\" } }",
            "docs.json",
            """
            [{ "name": "Kit", "aliases": [{ "name": "Size", "args": [], "type": "Kit.Hidden.Size" }],
               "values": [{ "name": "unit", "type": "Units.Pixels" }] }]
            """));
    install(
        "acme/units",
        Map.of(
            "docs.json",
            """
            [{ "name": "Units", "aliases": [{ "name": "Pixels", "args": [], "type": "Basics.Int" }] }]
            """));
  }

  private Analysis check(String code, String... packages) {
    StringBuilder listed = new StringBuilder();
    for (String name : packages) {
      listed.append("\"").append(name).append("\": \"1.0.0\", ");
    }
    Map<String, String> files =
        Analyses.with(
            Trees.project(code),
            "elm.json",
            Trees.APPLICATION.replaceFirst("\"direct\": \\{", "$0" + listed));
    return new Engine(
            Packages.from(Map.of("ELM_HOME", home.toString(), "HOME", home.toString()), true),
            Options.of("", Optional.of(List.of("CompileError"))))
        .check(Trees.of(files));
  }

  @Test
  void aMissingPackageSupportsNoError() {
    assertThat(check(USER, "acme/kit").findings()).isEmpty();
  }

  @Test
  void aTypeThatTheDocsDoNotDefineSupportsNoError() {
    installKit();
    assertThat(check(USER, "acme/kit").findings()).isEmpty();
  }

  @Test
  void thePackagesSourceSettlesAHiddenAlias() {
    installKit();
    install(
        "acme/kit",
        Map.of(
            "src/Kit/Hidden.elm",
            """
            module Kit.Hidden exposing (Size)
            import Kit.Private exposing (..)
            import Kit.Shapes as Shapes
            import Units exposing (..)
            type alias Size = Shapes.Wide { height : Pixels }
            """,
            "src/Kit/Private.elm",
            """
            module Kit.Private exposing (one)
            type Pixels = Pixels
            one = 1
            """,
            "src/Kit/Shapes.elm",
            """
            module Kit.Shapes exposing (..)
            import Units
            type alias Wide a = { a | width : Units.Pixels }
            """));
    Analysis analysis = check(USER + "tall : Kit.Size -> Int\ntall = .height", "acme/kit");
    assertThat(Analyses.rows(analysis.findings())).containsExactly("CompileError src/Api.elm:9");
  }

  @Test
  void followsTypesIntoPackagesThatTheProjectDoesNotList() {
    installKit();
    Analysis analysis = check("import Kit\na = Kit.unit + 1", "acme/kit");
    assertThat(TypedModuleTest.typeOf(TypedModuleTest.api(analysis.codebase()), "a"))
        .isEqualTo("Int");
  }

  @Test
  void aShaderHasTheTypeOfItsGlobalDeclarations() {
    install(
        "elm-explorations/webgl",
        Map.of(
            "docs.json",
            """
            [{ "name": "WebGL", "unions": [{ "name": "Shader", "args": ["a", "u", "v"] }] }]
            """));
    String code =
        """
        import WebGL

        full = [glsl|
            precision mediump float;
            attribute vec3 position; // uniform int ignored;
            uniform highp float time;
            uniform bool skipped;
            uniform int first, second;
            void main () { float local; }
            varying int count;
            /* varying int hidden; */
            uniform sampler2D image;
        |]

        empty = [glsl| void main () { } |]
        """;
    TypedModule module = TypedModuleTest.api(check(code, "elm-explorations/webgl").codebase());
    assertThat(TypedModuleTest.typeOf(module, "full"))
        .isEqualTo(
            "WebGL.Shader { attributes | position : Math.Vector3.Vec3 }"
                + " { uniforms | time : Float, image : WebGL.Texture.Texture } { count : Int }");
    assertThat(TypedModuleTest.typeOf(module, "empty"))
        .isEqualTo("WebGL.Shader attributes uniforms {}");
  }
}
