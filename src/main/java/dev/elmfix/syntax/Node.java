package dev.elmfix.syntax;

/** A piece of syntax. Compare nodes by span: a record's own equality walks the whole subtree. */
public interface Node {
  Span span();
}
