package dev.elmfix.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Writes an application of any size: pages with a model, update, view and decoder, each using some
 * earlier ones. It compiles, is elm-format-clean, and has about one finding in 150 lines.
 */
final class GeneratedProject {
  private static final int PAGES_PER_AREA = 25;
  private static final int SECTIONS_PER_PAGE = 4;

  private static final String OUTLINE =
      """
      {
          "type": "application",
          "source-directories": [ "src" ],
          "elm-version": "0.19.1",
          "dependencies": {
              "direct": { "elm/core": "1.0.5", "elm/html": "1.0.0", "elm/json": "1.1.3" },
              "indirect": { "elm/virtual-dom": "1.0.3" }
          },
          "test-dependencies": { "direct": {}, "indirect": {} }
      }
      """;

  private static final String PAGE =
      """
      module %s exposing (page, title)

      {-| One page of a generated application.
      -}

      %s

      title : String
      title =
          "Page %d"


      page : Decode.Value -> Html ()
      page flags =
          div [ class "page" ]
              [ h2 [] [ text (String.join " / " [ %s ]) ]
      %s        ]
      """;

  private static final String SECTION =
      """



      -- SECTION #


      type alias Model# =
          { entries# : List Entry#
          , query# : String
          , status# : Status#
          }


      type alias Entry# =
          { id : Int, label : String, tags : List String }


      type Status#
          = Loading#
          | Ready# Int
          | Failed# String


      type Msg#
          = Typed# String
          | Removed# Int


      init# : Decode.Value -> Model#
      init# flags =
          case Decode.decodeValue (Decode.list entryDecoder#) flags of
              Ok entries ->
                  { entries# = entries, query# = "", status# = Ready# (List.length entries) }

              Err error ->
                  { entries# = [], query# = "", status# = Failed# (Decode.errorToString error) }


      entryDecoder# : Decoder Entry#
      entryDecoder# =
          Decode.map3 Entry#
              (Decode.field "id" Decode.int)
              (Decode.field "label" Decode.string)
              (Decode.field "tags" (Decode.list Decode.string))


      {-| A search starts again whenever the query changes.
      -}
      update# : Msg# -> Model# -> Model#
      update# msg model =
          case msg of
              Typed# query ->
                  { model | query# = String.trim query, status# = Loading# }

              Removed# id ->
                  { model | entries# = List.filter (\\entry -> entry.id /= id) model.entries# }


      view# : Model# -> Html Msg#
      view# model =
          let
              matches entry =
                  String.contains (String.toLower model.query#) (String.toLower entry.label)

              row entry =
                  li [ class "row", onClick (Removed# entry.id) ]
                      [ text (entry.label ++ " (" ++ String.join ", " entry.tags ++ ")") ]
          in
          div []
              [ input [ value model.query#, onInput Typed# ] []
              , case model.status# of
                  Loading# ->
                      text "Searching"

                  Ready# count ->
                      if count > 50 && not (String.isEmpty model.query#) then
                          text (String.fromInt count ++ " entries")

                      else
                          model.entries#
                              |> List.filter matches
                              |> List.sortBy .label
                              |> List.map row
                              |> ul []

                  Failed# reason ->
                      text reason
              ]
      """;

  /** What a section has, and what it becomes with a finding. */
  private static final List<List<String>> SLIPS =
      List.of(
          List.of(
              "List.filter matches",
              "List.filter matches\n                        |> List.map identity"),
          List.of("    let\n", "    let\n        spare =\n            0\n\n"),
          List.of(
              "    | Failed# String", "    | Failed# String\n\n\nunused# : Int\nunused# =\n    #"),
          List.of("Decode.errorToString error", "String.repeat 2 title"),
          List.of("count > 50 &&", "count > 50 && True &&"));

  private GeneratedProject() {}

  /** Writes about so many lines, and gives the path of a page in the middle. */
  static Path write(Path folder, int lines) throws IOException {
    Random random = new Random(1);
    int pages = lines / (int) page(0, random).lines().count();
    List<String> areas = new ArrayList<>();
    for (int first = 0; first < pages; first += PAGES_PER_AREA) {
      List<String> names = new ArrayList<>();
      for (int index = first; index < Math.min(pages, first + PAGES_PER_AREA); index++) {
        names.add(name(index));
        save(folder, name(index), page(index, random));
      }
      String area = "Area" + first / PAGES_PER_AREA;
      areas.add(area);
      save(
          folder,
          area,
          hub(area, "page", "page : Decode.Value -> Html ()\npage flags", names, "flags"));
    }
    save(
        folder,
        "Main",
        hub("Main", "main", "main : Html ()\nmain", areas, "Encode.null")
            .replace("Decode as Decode", "Encode as Encode"));
    Files.writeString(folder.resolve("elm.json"), OUTLINE);
    return pathOf(folder, name(pages / 2));
  }

  private static String name(int page) {
    return "Area" + page / PAGES_PER_AREA + ".Page" + page;
  }

  private static String page(int index, Random random) {
    SortedSet<String> imports =
        new TreeSet<>(
            List.of(
                "Html exposing (Html, div, h2, input, li, text, ul)",
                "Html.Attributes exposing (class, value)",
                "Html.Events exposing (onClick, onInput)",
                "Json.Decode as Decode exposing (Decoder)"));
    List<String> titles = new ArrayList<>(List.of("title", "\"Home\""));
    for (int count = 0; count < Math.min(index, 5); count++) {
      String other = name(count == 0 ? index - 1 : random.nextInt(index));
      imports.add(other);
      titles.add(other + ".title");
    }
    StringBuilder uses = new StringBuilder();
    StringBuilder sections = new StringBuilder();
    for (int number = 1; number <= SECTIONS_PER_PAGE; number++) {
      int choice = random.nextInt(SLIPS.size() * 3 / 2);
      String section =
          choice < SLIPS.size()
              ? SECTION.replace(SLIPS.get(choice).get(0), SLIPS.get(choice).get(1))
              : SECTION;
      sections.append(section.replace("#", Integer.toString(number)));
      uses.append(
          "        , Html.map (\\_ -> ()) (view# (update# (Typed# \"\") (init# flags)))\n"
              .replace("#", Integer.toString(number)));
    }
    return PAGE.formatted(name(index), importLines(imports), index, String.join(", ", titles), uses)
        + sections;
  }

  private static String hub(
      String module, String exposed, String definition, List<String> parts, String flags) {
    SortedSet<String> imports = new TreeSet<>(parts);
    imports.addAll(List.of("Html exposing (Html)", "Json.Decode as Decode"));
    return "module %s exposing (%s)\n\n%s\n\n%s =\n    Html.div []\n        [ %s\n        ]\n"
        .formatted(
            module,
            exposed,
            importLines(imports),
            definition,
            parts.stream().map(part -> part + ".page " + flags).collect(joining("\n        , ")));
  }

  private static String importLines(SortedSet<String> imports) {
    return imports.stream().map(line -> "import " + line + "\n").collect(joining());
  }

  private static void save(Path folder, String module, String text) throws IOException {
    Files.createDirectories(pathOf(folder, module).getParent());
    Files.writeString(pathOf(folder, module), text);
  }

  private static Path pathOf(Path folder, String module) {
    return folder.resolve("src/" + module.replace('.', '/') + ".elm");
  }
}
