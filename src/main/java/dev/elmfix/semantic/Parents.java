package dev.elmfix.semantic;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.NodeMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The expression around each expression. A definition is indexed when it is first asked about. */
public final class Parents {
  private static final Function<ResolvedModule, Map<Identifier, NodeMap<Expr>>> BY_DEFINITION =
      Parents::emptyIndex;

  private Parents() {}

  /** Null for the body of a top-level definition. A constructor's name has its expression. */
  public static @Nullable Expr of(ResolvedModule module, @Nullable Node node) {
    return node != null
            && module.syntax().declarationAt(node.span().start()).orElse(null)
                instanceof Declaration.Value owner
        ? module.cached(BY_DEFINITION).computeIfAbsent(owner.name(), name -> index(owner)).get(node)
        : null;
  }

  /** The expression around the one that is just a name; null if there is none. */
  public static @Nullable Expr ofMention(ResolvedModule module, Name name) {
    if (!(module.syntax().declarationAt(name.span().start()).orElse(null)
        instanceof Declaration.Value owner)) {
      return null;
    }
    List<Expr> path = new ArrayList<>(List.of(owner.body()));
    for (int depth = 0; depth < path.size(); depth++) {
      path.get(depth)
          .forEachChild(
              child -> {
                if (child.span().contains(name.span())) {
                  path.add(child);
                }
              });
    }
    return path.size() < 2 ? null : path.get(path.size() - 2);
  }

  /** All the expressions around a node, the innermost first. */
  public static Stream<Expr> around(ResolvedModule module, Node node) {
    return Stream.iterate(of(module, node), Objects::nonNull, inner -> of(module, inner));
  }

  private static Map<Identifier, NodeMap<Expr>> emptyIndex(ResolvedModule module) {
    return new ConcurrentHashMap<>();
  }

  private static NodeMap<Expr> index(Declaration.Value owner) {
    NodeMap<Expr> parents = new NodeMap<>();
    Consumer<Expr> visitor =
        parent -> {
          parent.forEachChild(child -> parents.put(child, parent));
          if (parent instanceof Expr.Constructor constructor) {
            parents.put(constructor.name(), parent);
          }
        };
    owner.body().walk(visitor);
    return parents;
  }
}
