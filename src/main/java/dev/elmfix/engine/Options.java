package dev.elmfix.engine;

import dev.elmfix.config.Overrides;
import java.util.List;
import java.util.Optional;

/**
 * What a run is asked to look at.
 *
 * @param scope the folder of the tree whose projects are reported on
 * @param rules exactly the rules to run, in place of the configured ones
 * @param headReport what elm-review reported on the head
 * @param baseReport the same for the base; without it, only findings on changed lines are new
 * @param named the files and folders in the scope that the user asked for by name
 */
public record Options(
    String scope,
    Optional<List<String>> rules,
    Optional<Report> headReport,
    Optional<Report> baseReport,
    List<String> named,
    Overrides overrides) {

  public Options(
      String scope,
      Optional<List<String>> rules,
      Optional<Report> headReport,
      Optional<Report> baseReport) {
    this(scope, rules, headReport, baseReport, List.of(), Overrides.NONE);
  }

  /**
   * The output of {@code elm-review --report=json}. It is not trusted.
   *
   * @param fileName names it in errors
   */
  public record Report(String fileName, String json) {}

  public Options naming(List<String> paths) {
    return new Options(scope, rules, headReport, baseReport, paths, overrides);
  }

  public Options overriding(Overrides given) {
    return new Options(scope, rules, headReport, baseReport, named, given);
  }

  public static Options of(String scope, Optional<List<String>> rules) {
    return new Options(scope, rules, Optional.empty(), Optional.empty());
  }
}
