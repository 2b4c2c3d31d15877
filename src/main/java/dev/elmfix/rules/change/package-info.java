/** Questions that only a view of both base and head can ask. */
@NullMarked
package dev.elmfix.rules.change;

import org.jspecify.annotations.NullMarked;
