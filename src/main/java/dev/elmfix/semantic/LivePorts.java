package dev.elmfix.semantic;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.EntryPoint;
import dev.elmfix.support.Reachable;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Which programs reach each port. The compiler leaves out a port that a program does not reach, and
 * JavaScript that touches it then fails, so removing the last way to one changes behaviour.
 */
public final class LivePorts {
  /** Stands for every program whose {@code main} we cannot see. */
  private static final String UNSEEN = "";

  private final Map<Symbol, List<Mention>> mentions = new HashMap<>();
  private final Map<String, NavigableMap<Integer, Mention>> byPath = new HashMap<>();
  private final Map<Symbol, String> programs = new HashMap<>();
  private final Map<Symbol, Set<String>> programsByPort = new LinkedHashMap<>();

  /** A use of a port, or of a value that leads to one, at an offset in its owner's file. */
  public record Mention(String name, Symbol owner, int offset) {}

  LivePorts(Codebase codebase) {
    List<Symbol> ports = new ArrayList<>();
    for (ResolvedModule module : codebase.modules()) {
      for (Declaration declaration : module.syntax().declarations()) {
        if (declaration instanceof Declaration.Port) {
          ports.add(Symbol.of(module.module(), declaration));
        }
      }
    }
    for (Symbol value : codebase.callGraph().leadingTo(ports)) {
      addMentions(codebase, value);
    }
    for (Symbol port : ports) {
      programsByPort.put(port, programsReaching(port, Set.of()));
    }
  }

  /** Whether a program uses a port, or code that we cannot see may. */
  public boolean isLive(Symbol port) {
    return programs.containsKey(port) || !programsByPort.getOrDefault(port, Set.of()).isEmpty();
  }

  public Collection<Mention> mentionsIn(String path, Span span) {
    NavigableMap<Integer, Mention> inFile = byPath.get(path);
    return inFile == null ? List.of() : inFile.subMap(span.start(), span.end()).values();
  }

  /** A port that some program reaches here, and no longer does in a later version. */
  public Optional<Symbol> lostIn(LivePorts later) {
    return firstLost(port -> later.programsByPort.getOrDefault(port, Set.of()));
  }

  /** A port that some program would no longer reach without some mentions. */
  public Optional<Symbol> lostWithout(Set<Mention> removed) {
    return removed.isEmpty()
        ? Optional.empty()
        : firstLost(port -> programsReaching(port, removed));
  }

  private Optional<Symbol> firstLost(Function<Symbol, Set<String>> programsLeft) {
    return programsByPort.keySet().stream()
        .filter(port -> !programsLeft.apply(port).containsAll(programsByPort.get(port)))
        .findFirst();
  }

  private void addMentions(Codebase codebase, Symbol value) {
    List<Mention> found = new ArrayList<>();
    for (ResolvedModule user : codebase.usersOf(value)) {
      for (Use use : user.usesOf(value)) {
        int offset = use.span().start();
        Mention mention =
            new Mention(use.name().text(), Symbol.of(user.module(), use.owner()), offset);
        byPath.computeIfAbsent(user.module().path(), path -> new TreeMap<>()).put(offset, mention);
        found.add(mention);
      }
    }
    mentions.put(value, found);
    if (isStart(codebase, value)) {
      programs.put(value, value.name().equals("main") ? value.home() : UNSEEN);
    }
  }

  /** Whether code outside the projects, tests aside, starts from a value. */
  private static boolean isStart(Codebase codebase, Symbol value) {
    ElmModule module = codebase.workspace().module(value.home()).orElseThrow();
    boolean isEntry = codebase.isImportedByBrokenFile(module) || codebase.isInBrokenText(value);
    for (EntryPoint entry : codebase.workspace().graph().entryPointsAt(module)) {
      isEntry |= entry.kind() != EntryPoint.Kind.TEST;
    }
    return isEntry && codebase.isPublic(value);
  }

  private Set<String> programsReaching(Symbol port, Set<Mention> removed) {
    Function<Symbol, Collection<Symbol>> callers =
        value ->
            mentions.getOrDefault(value, List.of()).stream()
                .filter(mention -> !removed.contains(mention))
                .map(Mention::owner)
                .toList();
    Set<Symbol> starts = Reachable.from(callers.apply(port), callers);
    starts.retainAll(programs.keySet());
    return new HashSet<>(starts.stream().map(programs::get).toList());
  }
}
