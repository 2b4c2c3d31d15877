package dev.elmfix.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The projects that a rule's documented example stands for. CONTRIBUTING.md has the notation. */
public final class DocumentedExample {
  private static final String SAME = "-- ...";
  private static final String NEW = "-- new";
  private static final Pattern HEADER = Pattern.compile("(?:port )?module (\\S+).*");
  private static final Pattern PATH = Pattern.compile("-- (\\S+\\.(?:elm|md))( is deleted)?");
  private static final Pattern PACKAGES = Pattern.compile("-- elm\\.json lists (.*)");
  private static final Pattern EXPOSED = Pattern.compile("-- elm\\.json exposes (.*)");
  private static final Pattern SETTINGS = Pattern.compile("-- elm-fix\\.json has (.*)");

  private final Map<String, String> before = new TreeMap<>(Map.of("elm.json", Trees.APPLICATION));
  private final Map<String, String> after;

  public DocumentedExample(String reported, String better) {
    read(reported, before);
    boolean hasMain = before.values().stream().anyMatch(text -> text.contains("\nmain ="));
    if (!hasMain && before.keySet().stream().noneMatch(path -> path.endsWith(".elm"))) {
      before.put("src/Example.elm", "module Example exposing (..)\nnothing = ()\n");
    }
    String settings = before.getOrDefault("elm-fix.json", "\"rewrites\": []");
    before.put(
        "elm-fix.json", "{" + settings + (hasMain ? "" : ", \"entryPoints\": [\"**\"]") + "}");
    after = new TreeMap<>(before);
    read(better, after);
  }

  public Map<String, String> before() {
    return before;
  }

  public Map<String, String> after() {
    return after;
  }

  /** The project without the lines that are marked as new. */
  public Map<String, String> base() {
    Map<String, String> base = new TreeMap<>(before);
    base.replaceAll((path, text) -> text.replaceAll("(?m)^.*" + NEW + "\n", ""));
    return base;
  }

  private void read(String example, Map<String, String> files) {
    Map<String, List<String>> modules = new TreeMap<>();
    String path = onlyModuleOf(files);
    boolean isNamed = false;
    for (String line : example.lines().toList()) {
      Matcher packages = PACKAGES.matcher(line);
      Matcher exposed = EXPOSED.matcher(line);
      Matcher settings = SETTINGS.matcher(line);
      Matcher named = PATH.matcher(line);
      Matcher header = HEADER.matcher(line);
      if (packages.matches()) {
        files.put("elm.json", Trees.application(List.of(packages.group(1).split(", ")), List.of()));
      } else if (exposed.matches()) {
        files.put("elm.json", Trees.packageJson("1.0.0", exposed.group(1).split(", ")));
      } else if (settings.matches()) {
        files.put("elm-fix.json", settings.group(1));
      } else if (named.matches()) {
        path = named.group(1);
        isNamed = true;
        files.remove(path);
      } else {
        if (header.matches()) {
          path = isNamed ? path : "src/" + header.group(1).replace('.', '/') + ".elm";
          isNamed = false;
        }
        modules.computeIfAbsent(path, key -> new ArrayList<>()).add(line);
      }
    }
    modules.forEach(
        (file, lines) ->
            files.put(
                file,
                file.endsWith(".md")
                    ? completed(lines, null)
                    : withHeader(completed(lines, files.get(file)))));
  }

  private static String onlyModuleOf(Map<String, String> files) {
    List<String> paths = files.keySet().stream().filter(path -> path.endsWith(".elm")).toList();
    return paths.size() == 1 ? paths.get(0) : "src/Example.elm";
  }

  /** Puts the start or the end of the earlier text in place of a first or last {@link #SAME}. */
  private static String completed(List<String> lines, String earlier) {
    List<String> result = new ArrayList<>(lines);
    List<String> old =
        earlier == null ? List.of() : earlier.replace(" " + NEW, "").lines().toList();
    int start =
        old.isEmpty()
                || HEADER.matcher(lines.get(0)).matches()
                || !old.get(0).startsWith("module Example ")
            ? 0
            : 1;
    if (result.get(0).equals(SAME)) {
      result.remove(0);
      start = old.indexOf(result.get(0));
      result.addAll(0, old.subList(0, start));
      start = 0;
    }
    if (result.get(result.size() - 1).equals(SAME)) {
      result.remove(result.size() - 1);
      result.addAll(old.subList(start + result.size(), old.size()));
    }
    return result.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  private static String withHeader(String code) {
    if (code.lines().anyMatch(HEADER.asMatchPredicate())) {
      return code;
    }
    boolean hasMain = code.lines().anyMatch(line -> line.startsWith("main ="));
    return "module Example exposing (" + (hasMain ? "main" : "..") + ")\n" + code;
  }
}
