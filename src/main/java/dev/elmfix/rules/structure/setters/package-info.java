/** What a module of record setters lacks or no longer needs. */
@NullMarked
package dev.elmfix.rules.structure.setters;

import org.jspecify.annotations.NullMarked;
