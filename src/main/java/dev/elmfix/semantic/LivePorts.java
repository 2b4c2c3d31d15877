package dev.elmfix.semantic;

import static java.util.Objects.requireNonNull;

import dev.elmfix.project.ElmModule;
import dev.elmfix.project.EntryPoint;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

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

  /** A use of a port, or of a value that leads to one. */
  private record Mention(Name name, Symbol owner) {}

  public LivePorts(Codebase codebase) {
    List<Symbol> ports = new ArrayList<>();
    for (ResolvedModule module : codebase.modules()) {
      for (Declaration declaration : module.syntax().declarations()) {
        if (declaration instanceof Declaration.Port) {
          ports.add(Symbol.of(module.module(), declaration));
        }
      }
    }
    Deque<Symbol> queue = new ArrayDeque<>(ports);
    while (!queue.isEmpty()) {
      Symbol value = queue.remove();
      if (!mentions.containsKey(value)) {
        addMentions(codebase, value, queue);
      }
    }
    for (Symbol port : ports) {
      programsByPort.put(port, programsReaching(port, Set.of()));
    }
  }

  /** Whether a program uses a port, or code that we cannot see may. */
  public boolean isLive(Symbol port) {
    return programs.containsKey(port) || !programsByPort.getOrDefault(port, Set.of()).isEmpty();
  }

  /** A port that some program reaches here, and no longer does in a later version. */
  public Optional<Symbol> lostIn(LivePorts later) {
    for (Map.Entry<Symbol, Set<String>> port : programsByPort.entrySet()) {
      if (!later
          .programsByPort
          .getOrDefault(port.getKey(), Set.of())
          .containsAll(port.getValue())) {
        return Optional.of(port.getKey());
      }
    }
    return Optional.empty();
  }

  /** The mentions of ports, and of values that lead to one, that start in a span of a file. */
  public List<Name> mentionsIn(String path, Span span) {
    NavigableMap<Integer, Mention> inFile =
        byPath.getOrDefault(path, Collections.emptyNavigableMap());
    return inFile.isEmpty()
        ? List.of()
        : inFile.subMap(span.start(), span.end()).values().stream().map(Mention::name).toList();
  }

  /** A port that some program would no longer reach without some mentions. */
  public Optional<Symbol> lostWithout(Set<Name> removed) {
    for (Map.Entry<Symbol, Set<String>> port : programsByPort.entrySet()) {
      if (!programsReaching(port.getKey(), removed).equals(port.getValue())) {
        return Optional.of(port.getKey());
      }
    }
    return Optional.empty();
  }

  private void addMentions(Codebase codebase, Symbol value, Deque<Symbol> owners) {
    List<Mention> found = new ArrayList<>();
    for (ResolvedModule user : codebase.usersOf(value)) {
      byPath.putIfAbsent(user.module().path(), new TreeMap<>());
      for (Use use : user.usesOf(value)) {
        // A name in a shared module can mean several values, and is still one mention.
        NavigableMap<Integer, Mention> inFile = requireNonNull(byPath.get(user.module().path()));
        inFile.putIfAbsent(
            use.name().span().start(),
            new Mention(use.name(), Symbol.of(user.module(), use.owner())));
        Mention mention = requireNonNull(inFile.get(use.name().span().start()));
        found.add(mention);
        owners.add(mention.owner());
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
    boolean isEntry = codebase.isImportedByBrokenFile(module);
    for (EntryPoint entry : codebase.workspace().graph().entryPointsAt(module)) {
      isEntry |= entry.kind() != EntryPoint.Kind.TEST;
    }
    return isEntry && codebase.isPublic(value);
  }

  private Set<String> programsReaching(Symbol port, Set<Name> removed) {
    Set<String> found = new HashSet<>();
    Set<Symbol> seen = new HashSet<>();
    Deque<Symbol> queue = new ArrayDeque<>(List.of(port));
    while (!queue.isEmpty()) {
      for (Mention mention : mentions.getOrDefault(queue.remove(), List.of())) {
        if (!removed.contains(mention.name()) && seen.add(mention.owner())) {
          queue.add(mention.owner());
          String program = programs.get(mention.owner());
          if (program != null) {
            found.add(program);
          }
        }
      }
    }
    return found;
  }
}
