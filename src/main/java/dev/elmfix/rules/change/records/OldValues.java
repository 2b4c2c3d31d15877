package dev.elmfix.rules.change.records;

import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds out whether a record update computes from the values that it replaces. */
public final class OldValues {
  private final ResolvedModule module;
  private final RecordUpdate update;

  /** How the old record is written: {@code form}, and {@code model.form} if that defines it. */
  private final Set<String> spellings = new HashSet<>();

  /** The names that a pattern binds to the replaced fields. */
  private final Set<Local> oldFields = new HashSet<>();

  /** The expression that each other local name takes its value from. */
  private final Map<Local, Expr> sources = new HashMap<>();

  private OldValues(RecordUpdate update) {
    this.update = update;
    module = update.owner().module();
  }

  public static boolean areReadBy(RecordUpdate update) {
    OldValues old = new OldValues(update);
    old.spellings.add(old.module.text().slice(update.expression().base()));
    if (update.owner().declaration() instanceof Declaration.Value function) {
      function.parameters().forEach(old::addAliases);
    }
    update.owner().walk(old::addBindings);
    return update.expression().fields().stream().anyMatch(field -> old.isReadIn(field.value()));
  }

  private void addBindings(Expr expr) {
    if (expr instanceof Expr.Lambda lambda) {
      lambda.parameters().forEach(this::addAliases);
    } else if (expr instanceof Expr.Case match) {
      match.branches().forEach(branch -> addPattern(branch.pattern(), match.subject()));
    } else if (expr instanceof Expr.Let let) {
      for (LetDefinition definition : let.definitions()) {
        if (definition instanceof Declaration.Value value) {
          value.parameters().forEach(this::addAliases);
          Local local = module.localBoundBy(value.name());
          sources.put(local, value.body());
          if (isBase(local) && value.body().bare() instanceof Expr.Access access) {
            spellings.add(module.text().slice(access));
          }
        } else if (definition instanceof LetDefinition.Destructuring destructuring) {
          addPattern(destructuring.pattern(), destructuring.body());
        }
      }
    }
  }

  private void addPattern(Pattern pattern, Expr source) {
    addAliases(pattern);
    if (pattern.bare() instanceof Pattern.Tuple parts
        && source.bare() instanceof Expr.Tuple tuple
        && parts.items().size() == tuple.items().size()) {
      for (int index = 0; index < parts.items().size(); index++) {
        addPattern(parts.items().get(index), tuple.items().get(index));
      }
    } else if (isOldRecord(source)) {
      addFields(pattern);
    } else {
      module.localsIn(pattern.span()).forEach(local -> sources.put(local, source));
    }
  }

  /** Finds {@code { count } as model}. */
  private void addAliases(Pattern pattern) {
    pattern.walk(
        part -> {
          if (part instanceof Pattern.As as && isBase(module.localBoundBy(as.name()))) {
            addFields(as.inner());
          }
        });
  }

  private void addFields(Pattern pattern) {
    for (Local local : module.localsIn(pattern.span())) {
      if (update.fields().contains(local.name().text())) {
        oldFields.add(local);
      }
    }
  }

  private boolean isBase(Local local) {
    return local.equals(module.local(update.expression().base().name()).orElse(null));
  }

  private boolean isOldRecord(Expr written) {
    Expr expr = written.bare();
    return (expr instanceof Expr.Variable || expr instanceof Expr.Access)
        && spellings.contains(module.text().slice(expr));
  }

  private boolean isReadIn(Expr expr) {
    if (expr instanceof Expr.Access access && isOldRecord(access.target())) {
      return update.fields().contains(access.field().text());
    } else if (isOldRecord(expr)) {
      return true;
    } else if (expr instanceof Expr.Variable variable) {
      Local local = module.local(variable.name()).orElse(null);
      // Each source is followed once, which ends a recursive definition.
      Expr source = sources.remove(local);
      return oldFields.contains(local) || (source != null && isReadIn(source));
    }
    List<Expr> children = new ArrayList<>();
    expr.forEachChild(children::add);
    return children.stream().anyMatch(this::isReadIn);
  }
}
