package dev.elmfix.rules.simplify;

import static java.util.Objects.requireNonNull;

import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A top-level definition, with what a fix in it needs to know. That is worked out on demand. */
final class Surroundings {
  final ResolvedModule module;
  final Declaration.Value declaration;
  private final List<Expr.Let> lets = new ArrayList<>();
  private @Nullable IdentityHashMap<Node, Expr> parents;
  private @Nullable Map<String, List<Local>> locals;

  Surroundings(ResolvedModule module, Declaration.Value declaration) {
    this.module = module;
    this.declaration = declaration;
  }

  @Nullable Expr parentOf(@Nullable Node node) {
    return parents().get(node);
  }

  List<Expr.Let> letsAround(Span span) {
    parents();
    List<Expr.Let> around = new ArrayList<>();
    for (Expr.Let let : lets) {
      if (let.span().contains(span)) {
        around.add(let);
      }
    }
    return around;
  }

  private IdentityHashMap<Node, Expr> parents() {
    if (parents == null) {
      parents = new IdentityHashMap<>();
      new Consumer<Expr>() {
        private @Nullable Expr parent;

        @Override
        public void accept(Expr expr) {
          Expr outer = parent;
          requireNonNull(parents).put(expr, outer);
          if (expr instanceof Expr.Let let) {
            lets.add(let);
          }
          parent = expr;
          expr.forEachChild(this);
          parent = outer;
        }
      }.accept(declaration.body());
    }
    return parents;
  }

  /** Whether a local of this name can be seen anywhere in a span. */
  boolean hasLocal(String name, Span span) {
    if (locals == null) {
      locals = new HashMap<>();
      for (Local local : module.localsIn(declaration.span())) {
        locals.computeIfAbsent(local.name().text(), key -> new ArrayList<>()).add(local);
      }
    }
    for (Local local : locals.getOrDefault(name, List.of())) {
      if (local.scope().start() < span.end() && span.start() < local.scope().end()) {
        return true;
      }
    }
    return false;
  }

  /** Whether only spaces stand before an offset on its line. */
  boolean startsLine(int offset) {
    String content = module.text().content();
    int at = offset;
    while (at > 0 && content.charAt(at - 1) == ' ') {
      at--;
    }
    return at == 0 || content.charAt(at - 1) == '\n';
  }
}
