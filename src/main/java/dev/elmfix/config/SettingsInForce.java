package dev.elmfix.config;

import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The settings that apply to one project, and why.
 *
 * @param files the configuration files that were read; none for the defaults
 * @param reason why those are the ones
 * @param running the rules that run
 * @param off the other rules, each with the reason
 * @param ignore the patterns for files that are neither reported nor edited
 */
public record SettingsInForce(
    List<String> files,
    String reason,
    List<RuleEntry> running,
    List<Off> off,
    List<String> ignore) {

  /** A rule that does not run. */
  public record Off(String rule, String reason) {}

  static SettingsInForce of(
      List<String> files,
      ElmFixJson config,
      List<RuleEntry> running,
      boolean hasRequest,
      Overrides overrides) {
    Set<String> names = new LinkedHashSet<>(Catalogue.names());
    config.entries().forEach(entry -> names.add(entry.rule().name()));
    running.forEach(entry -> names.remove(entry.rule().name()));
    List<Off> off = new ArrayList<>();
    for (String name : names) {
      String reason = files.isEmpty() ? "not recommended" : "not listed";
      if (overrides.disables(name)) {
        reason = "left out by --disable";
      } else if (hasRequest) {
        reason = "not in --rules";
      } else if (config.disabled().contains(name)) {
        reason = "in `disable`";
      }
      off.add(new Off(name, reason));
    }
    List<String> ignore = Lists.concat(config.ignore().patterns(), overrides.ignored());
    return new SettingsInForce(
        files, whyThese(files, overrides), running, off, ignore.stream().distinct().toList());
  }

  private static String whyThese(List<String> files, Overrides overrides) {
    if (files.isEmpty()) {
      return "there is no %s or %s here or above"
          .formatted(ConfigFiles.FILE_NAME, ReviewConfig.PATH);
    } else if (overrides
        .file()
        .filter(chosen -> TreePaths.isWithin(files.get(0), chosen.location()))
        .isPresent()) {
      return "named by --config";
    } else if (files.size() > 1) {
      return "the first is the nearest at or above the project, and has `useReviewConfig`";
    }
    return "the nearest at or above the project"
        + (files.get(0).endsWith(ReviewConfig.PATH)
            ? ", which has no " + ConfigFiles.FILE_NAME
            : "");
  }
}
