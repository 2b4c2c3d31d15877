package dev.elmfix.project.frameworks;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.Workspace;
import dev.elmfix.source.FileText;
import dev.elmfix.source.TreePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The modules whose path or name stands in a script or a build file, outside its comments. */
public final class ScriptMentions {
  private static final int MOST_FILES = 10_000;
  private static final long MOST_CHARACTERS = 64 << 20;

  /** Longer than any path; such a word is encoded data. */
  private static final int LONGEST_WORD = 1_000;

  private static final Pattern TITLE = Pattern.compile("(- )?\"?(name|description|title)\"? ?:");
  private static final Pattern TRAILING_GLOB = Pattern.compile("/(\\*.*)?$");

  /** Modules by their name, and by each ending of their path or of a module folder above them. */
  private final Map<String, List<ElmModule>> byName = new HashMap<>();

  private final Map<String, List<ElmModule>> byPathEnding = new HashMap<>();
  private final Map<ElmModule, String> scripts = new HashMap<>();
  private boolean isComplete = true;

  /** Reads the scripts of a workspace's tree, so make one only when it is needed. */
  public ScriptMentions(Workspace workspace) {
    for (ElmModule module : workspace.modules()) {
      index(module);
    }
    int files = 0;
    long characters = 0;
    List<ScriptFiles.Script> found = ScriptFiles.in(workspace.tree());
    workspace
        .tree()
        .prefetch(found.stream().limit(MOST_FILES).map(ScriptFiles.Script::path).toList());
    for (ScriptFiles.Script script : found) {
      if (++files > MOST_FILES || characters > MOST_CHARACTERS) {
        isComplete = false;
        break;
      }
      String text = workspace.tree().read(script.path()).map(FileText::content).orElse("");
      characters += text.length();
      boolean isCompiledElm = text.contains("function _Platform_export(");
      if (!isCompiledElm && (script.kind() != ScriptFiles.Kind.UNKNOWN || text.startsWith("#!"))) {
        scan(script, text);
      }
    }
  }

  /** The path of the first script that mentions a module. */
  public Optional<String> scriptNaming(ElmModule module) {
    return Optional.ofNullable(scripts.get(module));
  }

  /** False if there were too many scripts to read them all. */
  public boolean isComplete() {
    return isComplete;
  }

  private void index(ElmModule module) {
    byName.computeIfAbsent(module.name(), key -> new ArrayList<>()).add(module);
    indexEndings(module.path(), module);
    String path = module.path().substring(0, module.path().length() - ".elm".length());
    for (int depth = module.name().split("\\.", -1).length; depth > 0; depth--) {
      indexEndings(path, module);
      path = TreePaths.parent(path);
    }
  }

  private void indexEndings(String path, ElmModule module) {
    int start = 0;
    do {
      byPathEnding.computeIfAbsent(path.substring(start), key -> new ArrayList<>()).add(module);
      start = path.indexOf('/', start) + 1;
    } while (start > 0);
  }

  private void scan(ScriptFiles.Script script, String text) {
    boolean isCode = script.kind() == ScriptFiles.Kind.CODE;
    boolean inComment = false;
    for (String written : text.split("\n", -1)) {
      String line = written.strip();
      if (inComment || (isCode && line.startsWith("/*"))) {
        int end = line.indexOf("*/");
        inComment = end < 0;
        line = inComment ? "" : line.substring(end + "*/".length());
      }
      if (!line.startsWith("#") && !line.startsWith("//")) {
        scanLine(script.path(), line, !isCode && !TITLE.matcher(line).lookingAt());
      }
    }
  }

  private void scanLine(String script, String line, boolean isCommand) {
    for (int start = 0; start < line.length(); start++) {
      int end = start;
      boolean hasCapital = false;
      while (end < line.length() && isInWord(line.charAt(end))) {
        hasCapital |= Character.isUpperCase(line.charAt(end++));
      }
      if (hasCapital && end - start <= LONGEST_WORD) {
        // A backslash parts folders on Windows, and starts an escape in a string.
        String word = line.substring(start, end);
        boolean isPath = word.contains("/") || word.contains(".elm");
        String name = word.contains("\\") ? word.substring(0, word.indexOf('\\')) : word;
        for (ElmModule module :
            isPath ? atPath(word) : named(name, isCommand || isSetApart(line, start, end))) {
          scripts.putIfAbsent(module, script);
        }
      }
      start = end;
    }
  }

  private static boolean isInWord(char character) {
    return Character.isLetterOrDigit(character) || "_-./\\*".indexOf(character) >= 0;
  }

  /** Whether a word of code is a whole string, or stands in an import of embedded Elm. */
  private static boolean isSetApart(String line, int start, int end) {
    boolean isQuoted =
        start > 0
            && end < line.length()
            && "\"'`".indexOf(line.charAt(start - 1)) >= 0
            && line.charAt(end) == line.charAt(start - 1);
    return isQuoted
        || (line.startsWith("import ", start - "import ".length())
            && !line.startsWith(" from", end));
  }

  /** The modules at a path, or in a module folder, whose start may be a variable or left out. */
  private List<ElmModule> atPath(String word) {
    String path = TRAILING_GLOB.matcher(TreePaths.resolve("", word)).replaceFirst("");
    int extension = path.lastIndexOf(".elm");
    if (extension >= 0 && (path.endsWith(".elm") || path.startsWith(".elm/", extension))) {
      path = path.substring(0, extension + ".elm".length());
    }
    while (path.contains("/") && !byPathEnding.containsKey(path)) {
      path = path.substring(path.indexOf('/') + 1);
    }
    // One word without an extension, as in "./Button", is more likely JavaScript's own.
    return path.contains("/") || path.endsWith(".elm")
        ? byPathEnding.getOrDefault(path, List.of())
        : List.of();
  }

  /** The modules that {@code Page.Home}, {@code Page.Home.view} or {@code Elm.Home} means. */
  private List<ElmModule> named(String word, boolean mayBeOneWord) {
    boolean isExported = word.startsWith("Elm.") && !byName.containsKey(word);
    String name = isExported ? word.substring("Elm.".length()) : word;
    for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
      if (dot + 1 == name.length() || !Character.isUpperCase(name.charAt(dot + 1))) {
        name = name.substring(0, dot);
      }
    }
    return mayBeOneWord || isExported || name.contains(".")
        ? byName.getOrDefault(name, List.of())
        : List.of();
  }
}
