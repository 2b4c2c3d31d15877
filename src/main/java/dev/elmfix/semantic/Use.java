package dev.elmfix.semantic;

import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Name;

/**
 * One mention of a top-level definition.
 *
 * @param owner the top-level declaration that it stands in
 */
public record Use(Name name, boolean inPattern, Declaration owner) {}
