package dev.elmfix.semantic;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Node;
import java.util.IdentityHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The expression directly around each expression of a module. */
public final class Parents {
  private static final Function<ResolvedModule, Parents> KEY = Parents::new;
  private final IdentityHashMap<Node, Expr> parents = new IdentityHashMap<>();

  private Parents(ResolvedModule module) {
    for (Declaration declaration : module.syntax().declarations()) {
      if (declaration instanceof Declaration.Value value) {
        value.body().walk(parent -> parent.forEachChild(child -> parents.put(child, parent)));
      }
    }
  }

  /** Null for the body of a top-level definition, and for what is no expression. */
  public static @Nullable Expr of(ResolvedModule module, @Nullable Node node) {
    return module.cached(KEY).parents.get(node);
  }
}
