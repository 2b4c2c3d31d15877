package dev.elmfix.semantic;

import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A name that a parameter, a pattern or a {@code let} binds. */
public final class Local implements Binding {
  private final Identifier name;
  private final Span scope;
  final List<Name> uses = new ArrayList<>(2);

  Local(Identifier name, Span scope) {
    this.name = name;
    this.scope = scope;
  }

  public Identifier name() {
    return name;
  }

  /** Where the name can be seen. */
  public Span scope() {
    return scope;
  }

  /** The uses in source order. */
  public List<Name> uses() {
    return Collections.unmodifiableList(uses);
  }

  public boolean isUsed() {
    return !uses.isEmpty();
  }
}
