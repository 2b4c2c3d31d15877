/** Teams' own rules, each a pattern and a replacement in elm-fix.json. */
@NullMarked
package dev.elmfix.rules.simplify.rewrite;

import org.jspecify.annotations.NullMarked;
