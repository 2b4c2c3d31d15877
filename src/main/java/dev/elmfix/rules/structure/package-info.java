/** Rules on the import graph and on generated modules. */
@NullMarked
package dev.elmfix.rules.structure;

import org.jspecify.annotations.NullMarked;
