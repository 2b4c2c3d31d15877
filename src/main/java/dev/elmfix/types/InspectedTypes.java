package dev.elmfix.types;

import dev.elmfix.semantic.Codebase;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Memo;
import dev.elmfix.support.Parallel;
import dev.elmfix.support.Reachable;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Which types reach an {@link Inspector} such as {@code ==}, directly or through generic helpers,
 * and at which use. Only the definitions on the way there are inferred.
 */
public final class InspectedTypes {
  private static final Function<Codebase, InspectedTypes> KEY = InspectedTypes::new;

  private final Codebase codebase;
  private final Types types;
  private final Map<Inspector, List<Site>> sites = new ConcurrentHashMap<>();
  private final Map<Inspector, Set<Symbol>> reached = new ConcurrentHashMap<>();

  /**
   * A use of an inspector, or of a helper that leads to one, with the type that it puts in.
   *
   * @param isCertain false if the real type is unknown, and this is one that it may hold
   */
  public record Site(ResolvedModule module, Name use, Type type, boolean isCertain) {}

  private record Question(TypeChoice choice, boolean isCertain) {}

  private record Answer(List<Site> sites, List<Question> next) {}

  private InspectedTypes(Codebase codebase) {
    this.codebase = codebase;
    types = Types.of(codebase);
  }

  public static InspectedTypes of(Codebase codebase) {
    return codebase.cached(KEY);
  }

  /** The direct uses first, and then those of helpers. */
  public List<Site> sites(Inspector inspector) {
    return Memo.of(sites, inspector, this::search);
  }

  /** Whether a value that may reach an inspector is, or holds, a custom type or alias. */
  public boolean reaches(Symbol type, Inspector inspector) {
    return Memo.of(reached, inspector, this::symbolsReaching).contains(type)
        || mayReachThroughBrokenText(inspector);
  }

  /** Half-typed code may inspect anything, and a half-typed type that is inspected may hold it. */
  private boolean mayReachThroughBrokenText(Inspector inspector) {
    Set<Symbol> inspected = Memo.of(reached, inspector, this::symbolsReaching);
    for (ResolvedModule module : codebase.modules()) {
      for (Symbol symbol : module.inBrokenText()) {
        if (inspector.includes(symbol)
            || isGenericHelper(symbol, inspector)
            || (inspected.contains(symbol)
                && types.module(module).definitionOf(symbol) instanceof TypeDefinition.Unseen)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isGenericHelper(Symbol value, Inspector inspector) {
    return sites(inspector).stream()
        .filter(site -> site.module().module().path().equals(value.home()))
        .filter(site -> !variablesOf(site.type()).isEmpty())
        .flatMap(site -> site.module().syntax().declarationAt(site.use().span().start()).stream())
        .anyMatch(owner -> owner.name().text().equals(value.name()));
  }

  /** Visits the type of a site and all that its values may hold; see {@link TypeContents#walk}. */
  public void walk(Site site, Consumer<Type> visitor) {
    contentsIn(site.module()).walk(site.type(), visitor);
  }

  private TypeContents contentsIn(ResolvedModule module) {
    return new TypeContents(types.module(module), opaque -> true);
  }

  private Set<Symbol> symbolsReaching(Inspector inspector) {
    Set<Symbol> symbols = new HashSet<>();
    Map<ResolvedModule, TypeContents> contents = new HashMap<>();
    for (Site site : sites(inspector)) {
      contents
          .computeIfAbsent(site.module(), this::contentsIn)
          .walk(
              site.type(),
              part -> {
                if (part instanceof Type.Named named) {
                  symbols.add(named.symbol());
                }
              });
    }
    return symbols;
  }

  private List<Site> search(Inspector inspector) {
    List<Site> found = new ArrayList<>();
    Set<Question> asked = new HashSet<>();
    List<Question> wave = new ArrayList<>();
    Parallel.map(codebase.modules(), module -> directUses(module, inspector)).forEach(wave::addAll);
    while (!wave.isEmpty()) {
      // One thread takes all of a definition's questions, or each would infer it.
      Map<Owner, List<Question>> byOwner = new LinkedHashMap<>();
      for (Question question : wave) {
        if (asked.add(question)) {
          byOwner
              .computeIfAbsent(Owner.of(question.choice()), key -> new ArrayList<>())
              .add(question);
        }
      }
      wave.clear();
      for (Answer answer : Parallel.map(List.copyOf(byOwner.values()), this::answer)) {
        found.addAll(answer.sites());
        wave.addAll(answer.next());
      }
    }
    return found;
  }

  private record Owner(ResolvedModule module, String name) {
    static Owner of(TypeChoice choice) {
      int offset = choice.use().span().start();
      return new Owner(
          choice.module(),
          choice.module().syntax().declarationAt(offset).orElseThrow().name().text());
    }

    Symbol symbol() {
      return Symbol.of(module.module(), Symbol.Kind.VALUE, name);
    }
  }

  private List<Question> directUses(ResolvedModule module, Inspector inspector) {
    List<Question> questions = new ArrayList<>();
    for (Symbol function : module.uses().keySet()) {
      if (inspector.includes(function)) {
        for (Name use : inspector.deepUses(module, function)) {
          for (String variable : inspectedIn(types.module(module).signatureOf(function))) {
            questions.add(new Question(new TypeChoice(module, use, variable), true));
          }
        }
      }
    }
    return questions;
  }

  /** A function that is generic in the rest of a model, or in its messages, only carries them. */
  private static Set<String> inspectedIn(Type signature) {
    Set<String> variables = variablesOf(signature);
    signature.walk(
        part -> {
          if (part instanceof Type.RecordOf record && record.base().isPresent()) {
            variables.removeAll(record.base().get().variables());
          } else if (part.is(CoreTypes.CMD)) {
            variables.removeAll(part.variables());
          }
        });
    return variables;
  }

  /** The variables that can stand for more than numbers and text. An unknown type may have one. */
  private static Set<String> variablesOf(Type type) {
    Set<String> variables = type.variables();
    if (type.hasUnknownPart()) {
      variables.add("?");
    }
    variables.removeIf(name -> Constraint.of(name).implies(Constraint.COMPARABLE));
    return variables;
  }

  private Answer answer(List<Question> questions) {
    Answer answer = new Answer(new ArrayList<>(), new ArrayList<>());
    boolean hasGuessed = false;
    for (Question question : questions) {
      TypeChoice choice = question.choice();
      Type type = choice.type(types).orElse(null);
      if (type == null) {
        continue;
      }
      Site site = new Site(choice.module(), choice.use(), type, question.isCertain());
      answer.sites().add(site);
      Set<Type> open = new LinkedHashSet<>();
      walk(
          site,
          part -> {
            if (part instanceof Type.Variable || mayBeOwnType(part)) {
              open.add(part instanceof Type.Variable ? part : Type.Unknown.TYPE);
            }
          });
      for (Type part : open) {
        if (part instanceof Type.Variable) {
          askUsers(choice, part, question.isCertain(), answer);
        } else if (!hasGuessed) {
          hasGuessed = true;
          addAllAtHand(choice, answer);
        }
      }
    }
    return answer;
  }

  /** A package's type holds the project's only as its arguments, even if it cannot be seen. */
  private static boolean mayBeOwnType(Type part) {
    return part instanceof Type.Named named
        ? named.definition() instanceof TypeDefinition.Unseen && named.symbol().isOwn()
        : part instanceof Type.Unknown;
  }

  private void askUsers(TypeChoice at, Type generic, boolean isCertain, Answer answer) {
    for (String variable : variablesOf(generic)) {
      for (TypeChoice choice : TypeChoice.of(codebase, at.module(), at.use(), variable)) {
        answer.next().add(new Question(choice, isCertain));
      }
    }
  }

  /** A value of unknown type may be anything that its definition is given or mentions. */
  private void addAllAtHand(TypeChoice choice, Answer answer) {
    TypedModule typed = types.module(choice.module());
    Symbol owner = Owner.of(choice).symbol();
    Set<Type> atHand = new LinkedHashSet<>();
    for (Symbol symbol :
        Reachable.from(
            List.of(owner),
            value ->
                value.equals(owner) || !typed.signatureOf(value).isFullyKnown()
                    ? mentionedBy(value)
                    : List.of())) {
      for (Type part : typed.signatureOf(symbol).parts()) {
        if (part instanceof Type.Named || part instanceof Type.RecordOf) {
          atHand.add(part);
        }
      }
    }
    atHand.forEach(
        type -> answer.sites().add(new Site(choice.module(), choice.use(), type, false)));
    askUsers(choice, typed.signatureOf(owner), /* isCertain= */ false, answer);
  }

  private List<Symbol> mentionedBy(Symbol value) {
    List<Symbol> mentioned = new ArrayList<>();
    ResolvedModule home = codebase.module(value.home()).orElse(null);
    if (home != null
        && home.declaration(value.name()).orElse(null) instanceof Declaration.Value owner) {
      home.uses()
          .forEach(
              (symbol, uses) -> {
                if (symbol.kind() != Symbol.Kind.TYPE
                    && !SyntaxTree.startingIn(uses, owner.span()).isEmpty()) {
                  mentioned.add(symbol);
                }
              });
    }
    return mentioned;
  }
}
