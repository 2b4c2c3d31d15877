package dev.elmfix.rules.style.fixes;

import dev.elmfix.edit.CaseEdits;
import dev.elmfix.edit.Edits;
import dev.elmfix.lint.Fix;
import dev.elmfix.lint.Option;
import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.Parents;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.semantic.SyntaxIndex;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Takes the pattern of a {@code case} with one branch to where the options want it. */
public final class SinglePatternFix {
  public static final Option PLACE =
      Option.choice("destructure", "Where the fix puts the pattern.", "fixInArgument", "fixInLet");
  public static final Option IF_AS =
      Option.choice(
          "ifAsPatternRequired",
          "What the fix does when the parameter has other uses.",
          "useAsPattern",
          "fixInLetInstead",
          "createNewLet",
          "fail");
  public static final Option IF_NO_ARGUMENT =
      Option.choice(
          "ifCannotDestructureAtArgument",
          "What it does when the subject is no parameter, or a name would clash.",
          "fixInLetInstead",
          "createNewLet",
          "fail");
  public static final Option IF_NO_LET =
      Option.choice(
          "ifNoLetExists",
          "What it does when the `case` is not the body of a `let`.",
          "createNewLet",
          "fixInArgumentInstead",
          "useAsPattern",
          "fail");
  public static final Option REPLACE_UNUSED =
      Option.flag(
          "replaceUnusedBindings",
          "When a `case` is removed, write its constructor for the parameter that only it used.");
  public static final Option WITH_WILDCARD =
      Option.flag("replaceUnusedBindingsWithWildcard", "The same, but write `_`.");

  private final ResolvedModule module;
  private final Expr.Case match;
  private final Pattern pattern;
  private final Option.Values options;

  /** The choices can refer to each other, so each is followed once. */
  private final Set<String> tried = new HashSet<>();

  public SinglePatternFix(ResolvedModule module, Expr.Case match, Option.Values options) {
    this.module = module;
    this.match = match;
    this.options = options;
    pattern = match.branches().get(0).pattern().bare();
  }

  public Optional<Fix> fix() {
    return pattern.bindings().stream().noneMatch(name -> module.localBoundBy(name).isUsed())
        ? Optional.of(removal())
        : follow(options.choice(PLACE));
  }

  private Fix removal() {
    Optional<Local> unused = parameter().filter(local -> local.uses().size() == 1);
    if (unused.isEmpty() || !(options.flag(REPLACE_UNUSED) || options.flag(WITH_WILDCARD))) {
      return Fix.of(CaseEdits.asBody(module, match));
    }
    String blank = pattern instanceof Pattern.Tuple tuple && tuple.items().isEmpty() ? "()" : "_";
    if (pattern instanceof Pattern.Constructor constructor && !options.flag(WITH_WILDCARD)) {
      int arity = constructor.arguments().size();
      blank =
          arity == 0
              ? constructor.name().written()
              : "(" + constructor.name().written() + " _".repeat(arity) + ")";
    }
    return inParameter(unused.get(), blank);
  }

  private Optional<Fix> follow(String choice) {
    if (!tried.add(choice)) {
      return Optional.empty();
    }
    return switch (choice) {
      case "fixInArgument", "fixInArgumentInstead" -> inArgument(false);
      case "useAsPattern" -> inArgument(true);
      case "fixInLet", "fixInLetInstead" ->
          inEnclosingLet().or(() -> follow(options.choice(IF_NO_LET)));
      case "createNewLet" ->
          clashesIn(match.span())
              ? Optional.empty()
              : Optional.of(Fix.of(CaseEdits.asLet(module, match)));
      default -> Optional.empty();
    };
  }

  private Optional<Fix> inArgument(boolean mayUseAs) {
    Local local = parameter().orElse(null);
    if (local == null
        || clashesIn(local.name().span().through(local.scope()))
        || module.text().isMultiline(pattern.span())) {
      return follow(options.choice(IF_NO_ARGUMENT));
    }
    String written = CaseEdits.asParameter(module, pattern);
    if (local.uses().size() == 1) {
      return Optional.of(inParameter(local, written));
    }
    return mayUseAs
        ? Optional.of(inParameter(local, "(" + written + " as " + local.name().text() + ")"))
        : follow(options.choice(IF_AS));
  }

  private Fix inParameter(Local local, String text) {
    return Fix.of(Edits.replace(module, local.name(), text), CaseEdits.asBody(module, match));
  }

  private Optional<Fix> inEnclosingLet() {
    return Parents.of(module, match) instanceof Expr.Let let
            && let.body().span().equals(match.span())
            && !clashesIn(let.span())
        ? Optional.of(Fix.of(CaseEdits.intoLet(module, let, match)))
        : Optional.empty();
  }

  /** The subject, if it is a name that a parameter or a branch binds as a pattern of its own. */
  private Optional<Local> parameter() {
    if (!(match.subject().bare() instanceof Expr.Variable subject)) {
      return Optional.empty();
    }
    List<Pattern> parts = new ArrayList<>();
    SyntaxIndex.of(module).patterns().forEach(whole -> whole.walk(parts::add));
    return module
        .local(subject.name())
        .filter(
            local ->
                parts.stream()
                    .anyMatch(
                        part ->
                            part instanceof Pattern.Variable variable
                                && variable.name().equals(local.name())));
  }

  /** Whether one of the pattern's names means something else in the scope that it would get. */
  private boolean clashesIn(Span scope) {
    for (Identifier name : pattern.bindings()) {
      boolean isBound =
          module.localsIn(scope).stream()
              .anyMatch(
                  other -> other.name().text().equals(name.text()) && !other.name().equals(name));
      boolean isImported =
          module.lookUp(Symbol.Kind.VALUE, "", name.text()).stream()
              .flatMap(symbol -> module.usesOf(symbol).stream())
              .anyMatch(use -> !use.name().isQualified() && scope.contains(use.span()));
      if (isBound || isImported) {
        return true;
      }
    }
    return false;
  }
}
