package dev.elmfix.semantic;

import dev.elmfix.project.ModuleInterface;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.Span;
import dev.elmfix.syntax.SyntaxTree;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks a module once and binds every name. This is the only place that knows Elm's scoping. */
final class Resolver {
  final @Nullable Binding[] bindings;
  final List<Local> locals = new ArrayList<>();
  final List<Problem> problems = new ArrayList<>();
  final Globals globals;

  private final ModuleInterface own;
  private final Map<String, Local> visible = new HashMap<>();
  private final Deque<Local> stack = new ArrayDeque<>();
  private final Consumer<Expr> visitor = this::expression;
  private Declaration owner;

  Resolver(SyntaxTree syntax, List<Scope> scopes) {
    bindings = new Binding[syntax.nameCount()];
    globals = new Globals(scopes);
    own = scopes.get(0).own();
    owner = syntax.declarations().get(0);
  }

  void declaration(Declaration declaration) {
    owner = declaration;
    if (declaration instanceof Declaration.Value value) {
      value(value);
    } else if (declaration instanceof Declaration.CustomType custom) {
      for (Declaration.Variant variant : custom.variants()) {
        types(variant.arguments());
      }
    } else if (declaration instanceof Declaration.Alias alias) {
      type(alias.type());
    } else if (declaration instanceof Declaration.Port port) {
      type(port.type());
    } else if (declaration instanceof Declaration.Infix infix) {
      global(Symbol.Kind.VALUE, infix.function(), false);
    }
  }

  private void value(Declaration.Value value) {
    if (value.annotation().isPresent()) {
      type(value.annotation().get().type());
    }
    scoped(value.parameters(), value.body());
  }

  private void scoped(List<Pattern> patterns, Expr body) {
    int mark = stack.size();
    for (Pattern pattern : patterns) {
      pattern(pattern, body.span());
    }
    expression(body);
    popTo(mark);
  }

  private void expression(Expr expr) {
    if (expr instanceof Expr.Variable variable) {
      variable(variable.name());
    } else if (expr instanceof Expr.Constructor constructor) {
      global(Symbol.Kind.CONSTRUCTOR, constructor.name(), false);
    } else if (expr instanceof Expr.Binary binary) {
      expression(binary.left());
      global(Symbol.Kind.VALUE, binary.operator(), false);
      expression(binary.right());
    } else if (expr instanceof Expr.OperatorFunction operator) {
      global(Symbol.Kind.VALUE, operator.name(), false);
    } else if (expr instanceof Expr.Lambda lambda) {
      scoped(lambda.parameters(), lambda.body());
    } else if (expr instanceof Expr.Case match) {
      expression(match.subject());
      for (Expr.Branch branch : match.branches()) {
        scoped(List.of(branch.pattern()), branch.body());
      }
    } else if (expr instanceof Expr.Let let) {
      let(let);
    } else {
      expr.forEachChild(visitor);
    }
  }

  private void let(Expr.Let let) {
    int mark = stack.size();
    for (LetDefinition definition : let.definitions()) {
      if (definition instanceof Declaration.Value value) {
        bind(value.name(), let.span());
      } else {
        pattern(((LetDefinition.Destructuring) definition).pattern(), let.span());
      }
    }
    for (LetDefinition definition : let.definitions()) {
      if (definition instanceof Declaration.Value value) {
        value(value);
      } else {
        expression(definition.body());
      }
    }
    expression(let.body());
    popTo(mark);
  }

  private void pattern(Pattern pattern, Span scope) {
    if (pattern instanceof Pattern.Variable variable) {
      bind(variable.name(), scope);
      return;
    }
    if (pattern instanceof Pattern.Constructor constructor) {
      global(Symbol.Kind.CONSTRUCTOR, constructor.name(), true);
    } else if (pattern instanceof Pattern.RecordOf record) {
      for (Identifier field : record.fields()) {
        bind(field, scope);
      }
    }
    for (Pattern child : pattern.children()) {
      pattern(child, scope);
    }
    if (pattern instanceof Pattern.As as) {
      bind(as.name(), scope);
    }
  }

  private void type(TypeExpr type) {
    if (type instanceof TypeExpr.Named named) {
      global(Symbol.Kind.TYPE, named.name(), false);
    }
    types(type.children());
  }

  private void types(List<TypeExpr> types) {
    for (TypeExpr type : types) {
      type(type);
    }
  }

  private void variable(Name name) {
    Local local = name.isQualified() ? null : visible.get(name.text());
    if (local == null) {
      codec(name);
      global(Symbol.Kind.VALUE, name, false);
    } else {
      local.uses.add(name);
      bindings[name.index()] = local;
    }
  }

  /**
   * Lamdera gives each type {@code w3_encode_T} and {@code w3_decode_T}, which last as long as it.
   */
  private void codec(Name name) {
    if (name.text().startsWith("w3_encode_") || name.text().startsWith("w3_decode_")) {
      Name type =
          new Name(
              name.qualifier(),
              name.text().substring("w3_encode_".length()),
              name.span(),
              name.index());
      for (List<Use> uses : globals.bind(Symbol.Kind.TYPE, type).uses) {
        uses.add(new Use(name, false, owner));
      }
    }
  }

  private void global(Symbol.Kind kind, Name name, boolean inPattern) {
    Global global = globals.bind(kind, name);
    bindings[name.index()] = global;
    Use use = new Use(name, inPattern, owner);
    for (int index = 0; index < global.uses.size(); index++) {
      global.uses.get(index).add(use);
    }
    if (global.problem.isPresent()) {
      problems.add(new Problem(global.problem.get(), name.written(), name.span()));
    }
  }

  private void bind(Identifier name, Span scope) {
    Local local = new Local(name, scope);
    locals.add(local);
    Local hidden = visible.put(name.text(), local);
    if (hidden != null || own.values().contains(name.text())) {
      problems.add(new Problem(Problem.Kind.DEFINED_TWICE, name.text(), name.span()));
    }
    // The stack holds what to restore: the hidden local, or the new one if there was none.
    stack.push(hidden == null ? local : hidden);
  }

  private void popTo(int mark) {
    while (stack.size() > mark) {
      Local top = stack.pop();
      if (!visible.remove(top.name().text(), top)) {
        visible.put(top.name().text(), top);
      }
    }
  }
}
