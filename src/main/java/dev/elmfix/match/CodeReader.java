package dev.elmfix.match;

import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a module's code as terms. */
public final class CodeReader extends TermReader {
  private final ResolvedModule module;
  private final Map<Symbol, Term> globals = new HashMap<>();

  /** The qualified names in all that has been read. */
  public final Set<String> names = new HashSet<>();

  public CodeReader(ResolvedModule module) {
    super(module.text().content());
    this.module = module;
  }

  @Override
  Term name(Name name, @Nullable Node source) {
    Symbol symbol = module.symbol(name).orElse(null);
    if (symbol == null) {
      // A name of uncertain meaning is like a local: it equals itself, and no pattern names it.
      return Term.of(Term.Kind.LOCAL, name.written(), List.of(), source);
    }
    Term known = globals.get(symbol);
    if (known == null) {
      boolean isOperator = !Character.isLetter(symbol.name().codePointAt(0));
      known =
          Term.global(
              isOperator ? symbol.name() : symbol.qualifiedName(), isStandard(symbol), null);
      globals.put(symbol, known);
      names.add(known.text);
    }
    return Term.global(known.text, !known.standardName().isEmpty(), source);
  }

  @Override
  Term binder(Identifier name, @Nullable Node source) {
    return Term.of(Term.Kind.LOCAL, name.text(), List.of(), source);
  }

  @Override
  Node sourceOf(Node node) {
    return node;
  }

  private static boolean isStandard(Symbol symbol) {
    return symbol.isFromAuthor("elm") || symbol.isFromAuthor("elm-explorations");
  }
}
