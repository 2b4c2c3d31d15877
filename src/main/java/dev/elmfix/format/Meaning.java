package dev.elmfix.format;

import dev.elmfix.syntax.Comment;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Header;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.SyntaxTree;
import dev.elmfix.syntax.TypeExpr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What formatting must not change, as a list of words: the tree without layout or parentheses, and
 * the comments without their white space.
 */
final class Meaning {
  private final List<Object> words = new ArrayList<>();
  private final Deque<Node> pending = new ArrayDeque<>();

  private Meaning() {}

  static List<Object> of(SyntaxTree tree) {
    Meaning meaning = new Meaning();
    tree.header().ifPresent(meaning.pending::add);
    meaning.add(tree.imports());
    meaning.add(tree.declarations());
    while (!meaning.pending.isEmpty()) {
      meaning.node(meaning.pending.remove());
    }
    for (Comment comment : tree.comments()) {
      meaning.words.add(tree.text().sliceWithoutSpace(comment));
    }
    return meaning.words;
  }

  /** Nodes are read level by level, so counts are enough to fix the tree's shape. */
  private void add(List<? extends Node> nodes) {
    words.add(nodes.size());
    pending.addAll(nodes);
  }

  private void add(Node... nodes) {
    add(List.of(nodes));
  }

  private void node(Node node) {
    if (node instanceof Identifier identifier) {
      words.add(identifier.text());
    } else if (node instanceof Name name) {
      words.add(name.written());
    } else if (node instanceof Expr expr) {
      expression(expr.bare());
    } else if (node instanceof Pattern pattern) {
      pattern(pattern.bare());
    } else if (node instanceof TypeExpr type) {
      type(type.bare());
    } else if (node instanceof Declaration declaration) {
      declaration(declaration);
    } else if (node instanceof LetDefinition.Destructuring destructuring) {
      add(destructuring.pattern(), destructuring.body());
    } else if (node instanceof Declaration.Annotation annotation) {
      add(annotation.type());
    } else if (node instanceof Declaration.Variant variant) {
      add(variant.name());
      add(variant.arguments());
    } else if (node instanceof Expr.Branch branch) {
      add(branch.pattern(), branch.body());
    } else if (node instanceof Expr.Field field) {
      add(field.name(), field.value());
    } else if (node instanceof TypeExpr.Field field) {
      add(field.name(), field.type());
    } else if (node instanceof Import line) {
      words.add(line.qualifier());
      add(line.module());
      line.exposing().ifPresent(this::exposing);
    } else if (node instanceof Header header) {
      words.add(header.kind());
      add(header.name());
      exposing(header.exposing());
    }
  }

  private void exposing(Exposing exposing) {
    Set<String> names = new HashSet<>();
    for (Exposing.Item item : exposing.items()) {
      names.add(item.name().text());
      if (item.kind() == Exposing.Kind.OPEN_TYPE) {
        names.add(item.name().text().concat("(..)"));
      }
    }
    words.add(names);
  }

  private void declaration(Declaration declaration) {
    words.add(declaration.getClass());
    add(declaration.name());
    if (declaration instanceof Declaration.Value value) {
      add(optional(value.annotation()));
      add(value.parameters());
      add(value.body());
    } else if (declaration instanceof Declaration.CustomType type) {
      add(type.parameters());
      add(type.variants());
    } else if (declaration instanceof Declaration.Alias alias) {
      add(alias.parameters());
      add(alias.type());
    } else if (declaration instanceof Declaration.Port port) {
      add(port.type());
    }
  }

  private void expression(Expr expr) {
    words.add(expr.getClass());
    if (expr instanceof Expr.Call call) {
      call(call);
    } else if (expr instanceof Literal literal) {
      words.add(literal.kind());
      words.add(value(literal));
    } else if (expr instanceof Expr.Variable variable) {
      add(variable.name());
    } else if (expr instanceof Expr.Constructor constructor) {
      add(constructor.name());
    } else if (expr instanceof Expr.OperatorFunction operator) {
      add(operator.name());
    } else if (expr instanceof Expr.Binary binary) {
      add(binary.left(), binary.operator(), binary.right());

    } else if (expr instanceof Expr.Access access) {
      add(access.target(), access.field());
    } else if (expr instanceof Expr.Accessor accessor) {
      add(accessor.field());
    } else if (expr instanceof Expr.Lambda lambda) {
      add(lambda.parameters());
      add(lambda.body());

    } else if (expr instanceof Expr.Case caseOf) {
      add(caseOf.subject());
      add(caseOf.branches());
    } else if (expr instanceof Expr.Let let) {
      add(let.definitions());
      add(let.body());

    } else if (expr instanceof Expr.RecordOf record) {
      add(record.fields());
    } else if (expr instanceof Expr.Update update) {
      add(update.base());
      add(update.fields());
    } else {
      List<Expr> children = new ArrayList<>();
      expr.forEachChild(children::add);
      add(children);
    }
  }

  /** Reads {@code (f a) b} as {@code f a b}. */
  private void call(Expr.Call outermost) {
    Deque<Expr> parts = new ArrayDeque<>();
    Expr function = outermost;
    while (function instanceof Expr.Call call) {
      for (int index = call.arguments().size() - 1; index >= 0; index--) {
        parts.push(call.arguments().get(index));
      }
      function = call.function().bare();
    }
    parts.push(function);
    add(List.copyOf(parts));
  }

  private static Object value(Literal literal) {
    return switch (literal.kind()) {
      case INT -> Literals.integer(literal);
      case FLOAT -> Double.valueOf(literal.value());
      case CHAR, STRING, GLSL -> literal.value();
    };
  }

  private void pattern(Pattern pattern) {
    words.add(pattern.getClass());
    add(pattern.children());
    if (pattern instanceof Pattern.Variable variable) {
      add(variable.name());
    } else if (pattern instanceof Pattern.Constant constant) {
      add(constant.literal());
    } else if (pattern instanceof Pattern.Constructor constructor) {
      add(constructor.name());
    } else if (pattern instanceof Pattern.RecordOf record) {
      add(record.fields());
    } else if (pattern instanceof Pattern.As as) {
      add(as.name());
    }
  }

  private void type(TypeExpr type) {
    words.add(type.getClass());
    if (type instanceof TypeExpr.RecordOf record) {
      add(optional(record.base()));
      add(record.fields());
      return;
    }
    add(type.children());
    if (type instanceof TypeExpr.Variable variable) {
      add(variable.name());
    } else if (type instanceof TypeExpr.Named named) {
      add(named.name());
    }
  }

  private static List<Node> optional(Optional<? extends Node> node) {
    return node.isPresent() ? List.of(node.get()) : List.of();
  }
}
