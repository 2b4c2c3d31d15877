package dev.elmfix.config;

import dev.elmfix.lint.Finding;
import dev.elmfix.project.ProjectLayout;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.FileText;
import dev.elmfix.source.Links;
import dev.elmfix.source.SourceTree;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.JsonEdits;
import dev.elmfix.support.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Adds exceptions to elm-fix.json, keeping its layout and its comments. */
public final class ExceptionWriter {
  private final SourceTree tree;
  private final Configuration configuration;

  /** Takes a tree and the configuration that was read from it. */
  public ExceptionWriter(SourceTree tree, Configuration configuration) {
    this.tree = tree;
    this.configuration = configuration;
  }

  /** Whether a finding comes from a rule. A file that cannot be analysed is always reported. */
  public boolean canExcept(Finding finding) {
    return configuration.knownNames().contains(finding.rule());
  }

  /**
   * The changes that make an exception for each of some findings. A project without an elm-fix.json
   * gets one that changes nothing else: a ReviewConfig.elm stays in force.
   */
  public List<FileChange> add(List<Finding> findings, Optional<String> reason) {
    Map<String, Set<String>> itemsByFile = new TreeMap<>();
    for (Finding finding : findings) {
      if (canExcept(finding)) {
        String file = configuration.configFileFor(finding.path());
        itemsByFile
            .computeIfAbsent(file, any -> new LinkedHashSet<>())
            .add(item(file, finding, reason));
      }
    }
    List<FileChange> changes = new ArrayList<>();
    itemsByFile.forEach((file, items) -> changes.add(change(file, items)));
    return changes;
  }

  /** The item of {@code exceptions} for a finding, to be added by hand. */
  public String item(Finding finding) {
    return item(configuration.configFileFor(finding.path()), finding, Optional.empty());
  }

  private static String item(String file, Finding finding, Optional<String> reason) {
    JsonObject item =
        new JsonObject()
            .put("rule", finding.rule())
            .put("file", TreePaths.relative(TreePaths.parent(file), finding.path()))
            .put("declaration", Exemption.declarationOf(finding));
    reason.filter(text -> !text.isBlank()).ifPresent(text -> item.put("because", text.strip()));
    return item.spaced();
  }

  private FileChange change(String file, Set<String> items) {
    String target = Links.follow(tree, "", file).orElse(file);
    Optional<String> before = tree.read(target).map(FileText::content);
    String text = before.orElseGet(() -> startOf(file));
    for (String item : items) {
      text = JsonEdits.withItem(text, ConfigReader.EXCEPTIONS, item);
    }
    return new FileChange(target, before, Optional.of(text));
  }

  /** A new file also applies to the projects below it, which may have a ReviewConfig.elm each. */
  private String startOf(String file) {
    boolean coversReviewConfig =
        ProjectLayout.discover(tree, TreePaths.parent(file)).projects().stream()
            .anyMatch(
                project ->
                    !ConfigFiles.reviewConfigFor(tree, project.elmJson().directory()).isEmpty());
    return coversReviewConfig
        ? "{\n  \"" + ConfigReader.USE_REVIEW_CONFIG + "\": true\n}\n"
        : "{}\n";
  }
}
