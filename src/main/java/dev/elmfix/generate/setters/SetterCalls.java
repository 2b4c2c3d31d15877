package dev.elmfix.generate.setters;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the names that a module may take from the setter module. It goes by syntax alone, because a
 * setter is often called before it is generated.
 */
public final class SetterCalls {
  private final Set<String> qualifiers = new HashSet<>();
  private final Set<String> names = new HashSet<>();

  /** The module's own names that are in scope, which hide imported ones. */
  private final Set<String> bound = new HashSet<>();

  private boolean exposesEverything;

  private SetterCalls() {}

  public static Set<String> in(SyntaxTree syntax, String setterModule) {
    SetterCalls calls = new SetterCalls();
    for (Import line : syntax.imports()) {
      if (line.module().text().equals(setterModule)) {
        calls.qualifiers.add(line.qualifier());
        line.exposing().ifPresent(calls::addExposed);
      }
    }
    if (!calls.qualifiers.isEmpty()) {
      syntax.declarations().forEach(declaration -> calls.bound.add(declaration.name().text()));
      for (Declaration declaration : syntax.declarations()) {
        if (declaration instanceof Declaration.Value value) {
          calls.visitBody(value.parameters(), value.body());
        }
      }
    }
    return calls.names;
  }

  /** An import that lists a setter needs it, called or not. */
  private void addExposed(Exposing exposing) {
    exposesEverything |= exposing.isEverything();
    exposing.items().forEach(item -> names.add(item.name().text()));
  }

  private void visit(Expr expr) {
    if (expr instanceof Expr.Variable variable) {
      Name name = variable.name();
      if (name.isQualified()
          ? qualifiers.contains(name.qualifier())
          : exposesEverything && !bound.contains(name.text())) {
        names.add(name.text());
      }
    } else if (expr instanceof Expr.Lambda lambda) {
      visitBody(lambda.parameters(), lambda.body());
    } else if (expr instanceof Expr.Case match) {
      visit(match.subject());
      match.branches().forEach(branch -> visitBody(List.of(branch.pattern()), branch.body()));
    } else if (expr instanceof Expr.Let let) {
      visitLet(let);
    } else {
      expr.forEachChild(this::visit);
    }
  }

  private void visitLet(Expr.Let let) {
    List<Identifier> defined = new ArrayList<>();
    for (LetDefinition definition : let.definitions()) {
      defined.addAll(definition.bindings());
    }
    within(
        defined,
        () -> {
          for (LetDefinition definition : let.definitions()) {
            visitBody(
                definition instanceof Declaration.Value value ? value.parameters() : List.of(),
                definition.body());
          }
          visit(let.body());
        });
  }

  private void visitBody(List<Pattern> parameters, Expr body) {
    List<Identifier> binders = new ArrayList<>();
    parameters.forEach(parameter -> binders.addAll(parameter.bindings()));
    within(binders, () -> visit(body));
  }

  private void within(List<Identifier> binders, Runnable visit) {
    binders.forEach(binder -> bound.add(binder.text()));
    visit.run();
    binders.forEach(binder -> bound.remove(binder.text()));
  }
}
