package dev.elmfix.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;

/**
 * A real bare repository, as the server holds it: a branch {@code main} and one {@code feature}.
 */
final class ServerRepository {
  /** As a file's content, deletes the file. */
  static final String DELETED = "<deleted>";

  private final Path directory;

  /** Git refused. */
  static final class Refusal extends RuntimeException {
    Refusal(String message) {
      super(message);
    }
  }

  /** An entry of a tree; the mode is 0 to delete. */
  record Entry(String path, String mode, String content) {}

  ServerRepository(Path directory) {
    this.directory = directory;
    git("init", "--quiet", "--bare", "--initial-branch=main");
    git("config", "uploadpack.allowAnySHA1InWant", "true");
    git("config", "uploadpack.allowFilter", "true");
  }

  String sha(String revision) {
    return git("rev-parse", "--verify", revision).strip();
  }

  /** Commits files on top of a revision, or of nothing, and moves a branch there. */
  String commit(String branch, String parent, Map<String, String> files) {
    List<Entry> entries = new ArrayList<>();
    files.forEach(
        (path, content) ->
            entries.add(new Entry(path, content.equals(DELETED) ? "0" : "100644", content)));
    return commit(branch, parent, entries);
  }

  String commit(String branch, String parent, List<Entry> entries) {
    String sha = commitTree(tree(parent, entries), parent, "Change");
    move(branch, sha);
    return sha;
  }

  String commitTree(String tree, String parent, String message) {
    return text(
            message,
            parent.isEmpty()
                ? new String[] {"commit-tree", tree}
                : new String[] {"commit-tree", tree, "-p", parent})
        .strip();
  }

  String tree(String base, List<Entry> entries) {
    git("read-tree", base.isEmpty() ? "--empty" : base);
    StringBuilder index = new StringBuilder();
    for (Entry entry : entries) {
      String blob = text(entry.content(), "hash-object", "-w", "--stdin").strip();
      index.append(entry.mode() + " " + blob + "\t" + entry.path() + "\0");
    }
    text(index.toString(), "update-index", "-z", "--index-info");
    return git("write-tree").strip();
  }

  void move(String branch, String sha) {
    git("update-ref", "refs/heads/" + branch, sha);
  }

  /** The subjects of the commits on {@code feature} after a commit, oldest first. */
  List<String> subjectsAfter(String commit) {
    return git("log", "--reverse", "--format=%s", commit + "..feature").lines().toList();
  }

  List<String> paths() {
    return List.of(git("ls-tree", "-rz", "--name-only", "feature").split("\0"));
  }

  /** The files of the pull request, in the shape of GitHub's list. */
  List<Map<String, Object>> changedFiles(String base, String head) {
    String range = base + "..." + head;
    List<Map<String, Object>> files = new ArrayList<>();
    var names = new StringTokenizer(git("diff", "-zM", "--name-status", range), "\0");
    for (String patch : git("diff", "-M", range).split("(?m)^diff --git ", -1)) {
      if (!patch.isEmpty()) {
        Map<String, Object> file = new HashMap<>();
        String status = names.nextToken();
        boolean isRenamed = status.startsWith("R");
        file.put("status", isRenamed ? "renamed" : status.equals("D") ? "removed" : "modified");
        if (isRenamed) {
          file.put("previous_filename", names.nextToken());
        }
        file.put("filename", names.nextToken());
        if (patch.contains("\n@@")) {
          file.put("patch", patch.substring(patch.indexOf("\n@@") + 1, patch.length() - 1));
        }
        files.add(file);
      }
    }
    return files;
  }

  String git(String... arguments) {
    return text("", arguments);
  }

  String text(String input, String... arguments) {
    return new String(run(input.getBytes(UTF_8), arguments), UTF_8);
  }

  byte[] run(byte[] input, String... arguments) {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    for (String role : List.of("AUTHOR", "COMMITTER")) {
      builder.environment().put("GIT_" + role + "_NAME", "test");
      builder.environment().put("GIT_" + role + "_EMAIL", "test@example.invalid");
    }
    builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    builder.environment().put("GIT_PROTOCOL", "version=2");
    try {
      Process process = builder.start();
      try (OutputStream in = process.getOutputStream()) {
        in.write(input);
      }
      byte[] output = process.getInputStream().readAllBytes();
      String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new Refusal(command + ": " + errors);
      }
      return output;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
