package dev.elmfix.cli;

import dev.elmfix.engine.review.GraphChange;
import dev.elmfix.engine.review.Review;
import dev.elmfix.project.Workspace;
import dev.elmfix.report.GraphDot;
import dev.elmfix.report.GraphJson;
import dev.elmfix.report.GraphMermaid;
import dev.elmfix.report.GraphPicture;
import dev.elmfix.session.ComparedTrees;
import dev.elmfix.support.InputException;
import dev.elmfix.support.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code elm-fix graph}. */
@Command(
    description = "Print the import graph, or how a change altered it.",
    footer = {
      "",
      "Examples:",
      "  elm-fix graph --focus Route | dot -Tsvg > imports.svg",
      "  elm-fix graph --base main --format mermaid"
    })
final class GraphCommand implements Subcommand {
  private static final int MERMAID_LIMIT = 500;

  enum Format {
    DOT,
    MERMAID,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "dot (the default), mermaid or json.")
  private Format format = Format.DOT;

  @Option(
      names = "--base",
      paramLabel = "X",
      description = "Print only the change since this folder or revision, as `review` sees it.")
  private @Nullable String base;

  @Option(
      names = "--head",
      paramLabel = "Y",
      description = "With --base: a folder or a revision in place of the working tree.")
  private @Nullable String head;

  @Option(
      names = "--focus",
      paramLabel = "MODULE",
      description = "Print only this module, what imports it and what it imports.")
  private @Nullable String focus;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "With --focus: how many imports to follow each way. The default is 1.")
  private @Nullable Integer depth;

  @Mixin private ProjectOptions options = new ProjectOptions();

  @Override
  public int run(Terminal terminal) {
    if (head != null && base == null) {
      throw new InputException("--head needs --base.");
    }
    if (depth != null && (focus == null || depth < 1)) {
      throw new InputException("--depth needs --focus, and must be at least 1.");
    }
    terminal.print(base == null ? graph(terminal) : change(terminal, base));
    return NOTHING_TO_REPORT;
  }

  private String graph(Terminal terminal) {
    Workspace workspace = options.load(terminal).workspace();
    return render(terminal, focused(GraphPicture.of(workspace), List.of(workspace)), GraphJson::of);
  }

  private String change(Terminal terminal, String since) {
    try (ComparedTrees trees =
        new ComparedTrees(terminal, options.paths(), since, Optional.ofNullable(head))) {
      Review review = trees.reviewAll(options.engine(terminal, trees.area.scope()));
      GraphChange change = review.graphChange();
      return render(
          terminal,
          focused(
              GraphPicture.of(change, trees.area.scope()),
              List.of(review.head().workspace(), review.base().workspace())),
          picture -> GraphJson.of(change, picture));
    }
  }

  private GraphPicture focused(GraphPicture picture, List<Workspace> trees) {
    String name = focus;
    if (name == null) {
      return picture;
    }
    List<GraphChange.Node> centre =
        trees.stream()
            .flatMap(side -> ProjectOptions.modulesCalled(name, side).stream())
            .map(GraphChange.Node::of)
            .toList();
    if (centre.isEmpty()) {
      throw ProjectOptions.noModule(name, trees.get(0));
    }
    return picture.around(centre, depth == null ? 1 : depth);
  }

  private String render(
      Terminal terminal, GraphPicture picture, Function<GraphPicture, JsonObject> json) {
    if (format == Format.MERMAID && picture.imports().size() > MERMAID_LIMIT) {
      terminal.tell(
          "Note: By default Mermaid draws at most %s imports, and this graph has %s. Narrow it with --focus, or use --format dot."
              .formatted(MERMAID_LIMIT, picture.imports().size()));
    }
    return switch (format) {
      case DOT -> GraphDot.of(picture);
      case MERMAID -> GraphMermaid.of(picture);
      case JSON -> json.apply(picture) + "\n";
    };
  }
}
