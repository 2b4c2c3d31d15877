/** Record updates, and which alias each is an update of. */
@NullMarked
package dev.elmfix.rules.change.records;

import org.jspecify.annotations.NullMarked;
