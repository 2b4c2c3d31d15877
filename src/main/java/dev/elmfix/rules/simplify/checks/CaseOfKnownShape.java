package dev.elmfix.rules.simplify.checks;

import static java.util.Objects.requireNonNull;

import dev.elmfix.match.CodeReader;
import dev.elmfix.match.Term;
import dev.elmfix.match.Term.Kind;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Simplifies a {@code case} on a list that is spelled out, or on a tuple that holds one or a
 * variant. What is known leaves the subject and the patterns, and so do the branches against it.
 */
final class CaseOfKnownShape {
  /** The items of a longer list would read worse as nested tuples. */
  private static final int LONGEST_LIST = 5;

  private static final Term WILDCARD = Term.of(Kind.WILDCARD, "_", List.of(), null);
  private static final Term UNIT = Term.of(Kind.TUPLE, List.of());

  /** How a pattern stands to what is known, from the best to the worst. */
  private enum Fit {
    /** It matches only values of the known shape. */
    EXACT,
    /** It matches other shapes too, and may have nothing left to match without them. */
    WIDE,
    /** It gives a name to something that would be taken apart. */
    NAMES_WHOLE,
    NEVER
  }

  private final ResolvedModule module;
  private final CodeReader reader;
  private Fit fit = Fit.EXACT;

  private CaseOfKnownShape(ResolvedModule module) {
    this.module = module;
    reader = new CodeReader(module);
  }

  static @Nullable Simplification simplify(Term match, ResolvedModule module) {
    Term subject = match.part(0);
    if (!isKnown(subject)) {
      return null;
    }
    List<Term> parts = new ArrayList<>(List.of(unknownPartOf(subject)));
    boolean hasDeadBranch = false;
    boolean isComplete = false;
    boolean onlyConstants = true;
    for (int index = 1; index < match.parts.size(); index += 2) {
      CaseOfKnownShape branch = new CaseOfKnownShape(module);
      Pattern written = (Pattern) requireNonNull(match.part(index).source);
      Term pattern = branch.narrowed(written, subject);
      if (isComplete || branch.fit == Fit.NEVER) {
        hasDeadBranch = true;
        continue;
      }
      isComplete = takesAll(pattern);
      // The compiler refuses a branch that has nothing left to match.
      boolean mayBeRedundant =
          branch.fit == Fit.WIDE && parts.size() > 1 && !(isComplete && onlyConstants);
      if (branch.fit == Fit.NAMES_WHOLE || mayBeRedundant) {
        return null;
      }
      onlyConstants &= hasConstant(written);
      parts.addAll(List.of(pattern, match.part(index + 1)));
    }
    if (!hasDeadBranch || parts.size() == 1) {
      return null;
    }
    boolean isDecided =
        parts.size() == 3
            && parts.get(1).flattened().stream()
                .allMatch(part -> part.kind == Kind.WILDCARD || part.kind == Kind.TUPLE);
    return Simplification.of(
        match,
        "Some branches of this `case` cannot match what it is given",
        "The value is built on the spot. If a branch was meant to run, correct that; otherwise match only on what is unknown.",
        isDecided ? parts.get(2) : match.with(parts));
  }

  private static boolean isKnown(Term value) {
    if (value.kind == Kind.TUPLE) {
      return value.parts.stream().anyMatch(CaseOfKnownShape::isKnown);
    }
    return (value.kind == Kind.LIST && value.parts.size() <= LONGEST_LIST)
        || value.is("::", 2)
        || value.head().isConstructor();
  }

  private static Term unknownPartOf(Term value) {
    if (!isKnown(value)) {
      return value;
    } else if (value.kind == Kind.TUPLE) {
      return together(
          value.parts.stream()
              .map(CaseOfKnownShape::unknownPartOf)
              .filter(part -> !UNIT.equals(part))
              .toList());
    }
    return together(value.kind == Kind.LIST ? value.parts : value.arguments());
  }

  /** The pattern for {@link #unknownPartOf} a value. It sets {@link #fit} on the way. */
  private Term narrowed(Pattern written, Term value) {
    Pattern pattern = written.bare();
    if (!isKnown(value)) {
      return reader.pattern(written);
    } else if (pattern instanceof Pattern.Wildcard) {
      return worsened(Fit.WIDE);
    } else if (pattern instanceof Pattern.Tuple tuple
        && tuple.items().size() == value.parts.size()) {
      List<Term> items = new ArrayList<>();
      for (int index = 0; index < value.parts.size(); index++) {
        Term item = narrowed(tuple.items().get(index), value.part(index));
        if (!UNIT.equals(unknownPartOf(value.part(index)))) {
          items.add(item);
        }
      }
      return together(items);
    } else if (pattern instanceof Pattern.ListOf || pattern instanceof Pattern.Cons) {
      return value.kind == Kind.LIST
          ? ofItems(pattern, value.parts.size())
          : ofHeadAndTail(pattern);
    }
    Symbol variant = CasesAndLets.variantOf(pattern, module);
    if (variant == null) {
      return worsened(Fit.NAMES_WHOLE);
    }
    return variant.qualifiedName().equals(value.head().text)
        ? together(read(pattern.children()))
        : worsened(Fit.NEVER);
  }

  private Term ofItems(Pattern pattern, int length) {
    List<Pattern> items = new ArrayList<>();
    Pattern tail = pattern;
    while (tail instanceof Pattern.Cons cons) {
      items.add(cons.head());
      tail = cons.tail().bare();
    }
    if (tail instanceof Pattern.ListOf list) {
      items.addAll(list.items());
      return items.size() == length ? together(read(items)) : worsened(Fit.NEVER);
    } else if (items.size() > length) {
      return worsened(Fit.NEVER);
    }
    Term rest = worsened(tail instanceof Pattern.Wildcard ? Fit.WIDE : Fit.NAMES_WHOLE);
    return together(Lists.concat(read(items), Collections.nCopies(length - items.size(), rest)));
  }

  private Term ofHeadAndTail(Pattern pattern) {
    List<Term> parts = read(pattern.children());
    if (pattern instanceof Pattern.Cons) {
      return together(parts);
    }
    return parts.isEmpty()
        ? worsened(Fit.NEVER)
        : together(List.of(parts.get(0), Term.of(Kind.LIST, parts.subList(1, parts.size()))));
  }

  private Term worsened(Fit other) {
    fit = other.compareTo(fit) > 0 ? other : fit;
    return WILDCARD;
  }

  private List<Term> read(List<Pattern> patterns) {
    return patterns.stream().map(reader::pattern).toList();
  }

  private static boolean takesAll(Term pattern) {
    return pattern.kind == Kind.WILDCARD
        || pattern.kind == Kind.LOCAL
        || (pattern.kind == Kind.TUPLE
            && pattern.parts.stream().allMatch(CaseOfKnownShape::takesAll));
  }

  private static boolean hasConstant(Pattern pattern) {
    return pattern instanceof Pattern.Constant
        || pattern.children().stream().anyMatch(CaseOfKnownShape::hasConstant);
  }

  /** A tuple has at most three items, so more go into tuples within it. */
  private static Term together(List<Term> items) {
    if (items.size() <= Type.Tuple.MAX_ITEMS) {
      return items.size() == 1 ? items.get(0) : Term.of(Kind.TUPLE, items);
    }
    return Term.of(
        Kind.TUPLE, List.of(items.get(0), items.get(1), together(items.subList(2, items.size()))));
  }
}
