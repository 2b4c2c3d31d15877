package dev.elmfix.testing;

import static java.util.stream.Collectors.joining;

import dev.elmfix.project.packages.Version;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonObject;
import dev.elmfix.support.JsonReader;
import dev.elmfix.syntax.Fixity;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.TypeExpr;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An ELM_HOME whose packages have the bundled signatures and no behaviour, so that the real
 * compiler can check types without the package server.
 */
public final class StubPackages {
  private static final Path SIGNATURES = Path.of("src/main/resources/dev/elmfix/project/packages");
  private static final Pattern TYPE_NAME = Pattern.compile("\\b([A-Z][\\w.]*)\\.([A-Z]\\w*)");
  private static final List<Json> PACKAGES = load();

  private StubPackages() {}

  private static List<Json> load() {
    try (Stream<Path> files = Files.list(SIGNATURES)) {
      return files.sorted().map(file -> JsonReader.read(Trees.read(file))).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The newest version of each package. */
  static SortedMap<String, String> versions() {
    SortedMap<String, String> versions = new TreeMap<>();
    PACKAGES.forEach(pack -> versions.put(pack.string("name"), pack.string("version")));
    return versions;
  }

  /** Some packages and all that they need. */
  static Set<String> closure(List<String> names) {
    Set<String> all = new TreeSet<>(names);
    for (Json pack : PACKAGES) {
      if (names.contains(pack.string("name"))
          && pack.string("version").equals(versions().get(pack.string("name")))) {
        all.addAll(closure(pack.get("dependencies").orElseThrow().strings()));
      }
    }
    return all;
  }

  public static void install(Path home) {
    Path root = home.resolve("0.19.1/packages");
    for (Json pack : PACKAGES) {
      Trees.write(root.resolve(pack.string("name")).resolve(pack.string("version")), filesOf(pack));
    }
    try (DataOutputStream registry =
        new DataOutputStream(Files.newOutputStream(root.resolve("registry.dat")))) {
      writeRegistry(registry);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The compiler's binary list of packages: by author and name, each with its versions. */
  private static void writeRegistry(DataOutputStream out) throws IOException {
    List<String> names = new ArrayList<>(versions().keySet());
    names.sort(Comparator.comparing(name -> name.replace('/', ' ')));
    out.writeLong(PACKAGES.size());
    out.writeLong(names.size());
    for (String name : names) {
      for (String part : name.split("/", -1)) {
        out.writeByte(part.length());
        out.writeBytes(part);
      }
      List<Version> known =
          PACKAGES.stream()
              .filter(pack -> pack.string("name").equals(name))
              .map(pack -> Version.parse(pack.string("version")).orElseThrow())
              .sorted(Comparator.reverseOrder())
              .toList();
      for (int index = 0; index < known.size(); index++) {
        Version version = known.get(index);
        out.write(
            new byte[] {(byte) version.major(), (byte) version.minor(), (byte) version.patch()});
        if (index == 0) {
          out.writeLong(known.size() - 1);
        }
      }
    }
  }

  private static Map<String, String> filesOf(Json pack) {
    List<String> needs = pack.get("dependencies").orElseThrow().strings();
    Set<String> visible = new HashSet<>();
    for (Json other : PACKAGES) {
      if (other.equals(pack) || needs.contains(other.string("name"))) {
        other.items("modules").forEach(module -> visible.add(module.string("name")));
      }
    }
    Map<String, String> files = new HashMap<>();
    Map<String, Map<String, Integer>> hidden = new HashMap<>();
    for (Json module : pack.items("modules")) {
      files.put(pathOf(module.string("name")), source(module));
      for (String type : typesIn(module)) {
        Parser.parseType(type)
            .walk(
                part -> {
                  if (part instanceof TypeExpr.Named named
                      && named.name().isQualified()
                      && !visible.contains(named.name().qualifier())) {
                    hidden
                        .computeIfAbsent(named.name().qualifier(), any -> new TreeMap<>())
                        .put(named.name().text(), named.arguments().size());
                  }
                });
      }
    }
    hidden.forEach((name, types) -> files.put(pathOf(name), opaqueTypes(name, types)));
    JsonObject dependencies = new JsonObject();
    needs.forEach(name -> dependencies.put(name, "1.0.0 <= v < 2.0.0"));
    files.put(
        "elm.json",
        new JsonObject()
            .put("type", "package")
            .put("name", pack.string("name"))
            .put("summary", "")
            .put("license", "MIT")
            .put("version", pack.string("version"))
            .put(
                "exposed-modules",
                pack.items("modules").stream().map(module -> module.string("name")).toList())
            .put("elm-version", "0.19.0 <= v < 0.20.0")
            .put("dependencies", dependencies)
            .put("test-dependencies", new JsonObject())
            .toString());
    files.put("docs.json", "[]");
    return files;
  }

  private static String pathOf(String module) {
    return "src/" + module.replace('.', '/') + ".elm";
  }

  private static List<String> typesIn(Json module) {
    List<String> types = new ArrayList<>();
    for (Json union : module.items("unions")) {
      union.items("cases").forEach(variant -> types.addAll(variant.items().get(1).strings()));
    }
    for (String kind : List.of("aliases", "values", "binops")) {
      module.items(kind).forEach(item -> types.add(item.string("type")));
    }
    return types;
  }

  private static String opaqueTypes(String module, Map<String, Integer> arities) {
    StringBuilder text = new StringBuilder("module " + module + " exposing (..)\n");
    arities.forEach(
        (name, arity) -> {
          String parameters =
              IntStream.range(0, arity).mapToObj(index -> " t" + index).collect(joining());
          text.append("type " + name + parameters + " = " + name + "\n");
        });
    return text.toString();
  }

  private static String source(Json module) {
    String name = module.string("name");
    List<String> exposed = new ArrayList<>();
    StringBuilder infixes = new StringBuilder();
    StringBuilder body = new StringBuilder("anything_ : () -> a\nanything_ u_ = anything_ u_\n");
    for (Json union : module.items("unions")) {
      StringJoiner variants = new StringJoiner(" | ").setEmptyValue(union.string("name") + "_");
      for (Json variant : union.items("cases")) {
        variants.add(
            variant.strings().get(0)
                + variant.items().get(1).strings().stream()
                    .map(type -> " (" + type + ")")
                    .collect(joining()));
      }
      exposed.add(union.string("name") + (union.items("cases").isEmpty() ? "" : "(..)"));
      body.append("type " + head(union) + " = " + variants + "\n");
    }
    for (Json alias : module.items("aliases")) {
      exposed.add(alias.string("name"));
      body.append("type alias " + head(alias) + " = " + alias.string("type") + "\n");
    }
    BiConsumer<String, Json> define =
        (value, docs) ->
            body.append(value + " : " + docs.string("type") + "\n" + value + " = anything_ ()\n");
    for (Json value : module.items("values")) {
      exposed.add(value.string("name"));
      define.accept(value.string("name"), value);
    }
    for (Json operator : module.items("binops")) {
      Fixity fixity = Fixity.of(operator.string("name"));
      String side =
          fixity.side() == Fixity.Side.NONE ? "non" : fixity.side().name().toLowerCase(Locale.ROOT);
      String function = "operator" + exposed.size() + "_";
      exposed.add("(" + operator.string("name") + ")");
      infixes.append(
          "infix "
              + side
              + " "
              + fixity.precedence()
              + " ("
              + operator.string("name")
              + ") = "
              + function
              + "\n");
      define.accept(function, operator);
    }
    Set<String> imports = new TreeSet<>();
    String local =
        TYPE_NAME
            .matcher(body)
            .replaceAll(
                type -> {
                  if (type.group(1).equals(name) || type.group().equals("List.List")) {
                    return type.group(2);
                  }
                  imports.add("import " + type.group(1) + "\n");
                  return type.group();
                });
    return "module "
        + name
        + " exposing ("
        + String.join(", ", exposed)
        + ")\n"
        + String.join("", imports)
        + infixes
        + local;
  }

  private static String head(Json type) {
    return type.string("name") + " " + String.join(" ", type.get("args").orElseThrow().strings());
  }
}
