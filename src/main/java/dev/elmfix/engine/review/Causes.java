package dev.elmfix.engine.review;

import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Place;
import dev.elmfix.lint.Rule;
import dev.elmfix.project.ElmModule;
import dev.elmfix.project.ImportGraph;
import dev.elmfix.project.Project;
import dev.elmfix.project.Workspace;
import dev.elmfix.project.packages.PackageModule;
import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.Use;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.SyntaxTree;
import dev.elmfix.types.Types;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Traces a finding to the line of the base whose removal caused it. */
final class Causes {
  private final Baseline baseline;
  private final Codebase base;
  private final Workspace head;
  private final Set<String> doubted;
  private final Map<String, Place> orphans = new HashMap<>();

  /**
   * @param doubted the paths of the modules that only unseen code may still use
   */
  Causes(Baseline baseline, Workspace head, Set<String> doubted) {
    this.doubted = doubted;
    this.baseline = baseline;
    this.head = head;
    base = baseline.base.codebase();
    // An import removed from a module in use is a better cause than one deleted with its file.
    traceOrphans(true);
    traceOrphans(false);
  }

  Optional<Place> of(Finding finding) {
    Rule.Topic topic = baseline.base.checker.topicOf(finding);
    if (topic == Rule.Topic.UNUSED_MODULES) {
      return Optional.ofNullable(orphans.get(finding.path()));
    }
    if (finding.symbol().isPresent()) {
      return removedUse(finding.symbol().get());
    }
    if (topic == Rule.Topic.UNUSED_FIELDS) {
      return removedRead(finding);
    }
    if (topic == Rule.Topic.OTHER) {
      return Optional.empty();
    }
    String path = baseline.renames.basePath(finding.path());
    String word = finding.place().text().slice(finding.place().span());
    Optional<ResolvedModule> module = base.module(path);
    if (module.isEmpty()) {
      return removedImportOfPackage(path, word);
    }
    return finding.declaration().isEmpty()
        ? removedUseOfImport(module.get(), finding, word)
        : removedUseOfLocal(module.get(), finding.declaration(), word);
  }

  private void traceOrphans(boolean fromLivingModules) {
    ImportGraph graph = base.workspace().graph();
    for (ElmModule before : base.workspace().modules()) {
      ElmModule orphan = inHead(before).orElse(null);
      if (orphan == null || isLiving(orphan)) {
        continue;
      }
      for (ImportGraph.Edge edge : graph.importersOf(before)) {
        Optional<ElmModule> importer = inHead(edge.from());
        if (graph.isReached(edge.from())
            && importer.filter(this::isLiving).isPresent() == fromLivingModules
            && importer.filter(now -> now.imports(orphan.name())).isEmpty()) {
          spread(orphan, Place.in(edge.from(), edge.span()));
        }
      }
    }
  }

  private void spread(ElmModule first, Place cause) {
    Deque<ElmModule> queue = new ArrayDeque<>(List.of(first));
    while (!queue.isEmpty()) {
      ElmModule module = queue.remove();
      if (!isLiving(module) && orphans.putIfAbsent(module.path(), cause) == null) {
        head.graph().importsOf(module).forEach(edge -> queue.add(edge.to()));
      }
    }
  }

  private boolean isLiving(ElmModule module) {
    return head.graph().isReached(module) && !doubted.contains(module.path());
  }

  private Optional<Place> removedUse(Symbol symbol) {
    String home = baseline.renames.basePath(symbol.home());
    Symbol before =
        base.workspace()
            .module(home)
            .map(module -> Symbol.of(module, symbol.kind(), symbol.name()))
            .orElse(symbol);
    return base.usersOf(before).stream()
        .sorted(Comparator.comparing(user -> user.module().path().equals(home)))
        .flatMap(
            user ->
                firstRemoved(
                    user.module(),
                    user.usesOf(before).stream()
                        .sorted(Comparator.comparing(Use::inPattern))
                        .map(Use::name))
                    .stream())
        .findFirst();
  }

  private Optional<Place> removedRead(Finding finding) {
    Optional<Declaration> type =
        base.module(baseline.renames.basePath(finding.path()))
            .flatMap(module -> module.declaration(finding.declaration()));
    for (ResolvedModule module : base.modules()) {
      if (type.isPresent() && inHead(module.module()).filter(module.module()::equals).isEmpty()) {
        Optional<Place> place =
            firstRemoved(
                module.module(),
                FieldReads.of(Types.of(base).module(module), type.get(), finding.subject()));
        if (place.isPresent()) {
          return place;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Place> removedUseOfImport(ResolvedModule before, Finding finding, String word) {
    int offset = finding.place().span().start();
    for (Import line :
        head.module(finding.path())
            .flatMap(ElmModule::syntax)
            .map(SyntaxTree::imports)
            .orElse(List.of())) {
      if (line.span().contains(offset)) {
        boolean isItem =
            line.exposing().isPresent()
                && line.exposing().get().span().contains(offset)
                && !word.contains("..");
        return firstRemoved(
            before.module(),
            before.uses().entrySet().stream()
                .filter(uses -> uses.getKey().module().equals(line.module().text()))
                .filter(uses -> !isItem || uses.getKey().name().equals(word.replaceAll("[()]", "")))
                .flatMap(uses -> uses.getValue().stream().map(Use::name)));
      }
    }
    return Optional.empty();
  }

  private Optional<Place> removedUseOfLocal(
      ResolvedModule before, String declaration, String word) {
    return firstRemoved(
        before.module(),
        before.declaration(declaration).stream()
            .flatMap(known -> before.localsIn(known.span()).stream())
            .filter(local -> local.name().text().equals(word))
            .flatMap(local -> local.uses().stream()));
  }

  private Optional<Place> removedImportOfPackage(String elmJson, String name) {
    for (Project project : base.workspace().projects()) {
      if (!project.elmJson().path().equals(elmJson)) {
        continue;
      }
      for (ElmModule module : project.modules()) {
        Optional<Place> place =
            firstRemoved(
                module,
                module.imports().stream()
                    .filter(
                        imported -> {
                          PackageModule target = project.packageModules().get(imported.text());
                          return target != null && target.packageName().equals(name);
                        }));
        if (place.isPresent()) {
          return place;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Place> firstRemoved(ElmModule before, Stream<? extends Node> mentions) {
    Optional<ElmModule> now = inHead(before);
    return mentions
        .map(mention -> Place.in(before, mention.span()))
        .filter(
            place ->
                now.isEmpty()
                    || baseline.diff(now.get().path(), now.get().text()).isRemoved(place.line()))
        .findFirst();
  }

  private Optional<ElmModule> inHead(ElmModule before) {
    return head.module(baseline.renames.headPath(before.path()));
  }
}
