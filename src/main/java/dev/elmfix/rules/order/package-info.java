/** Rules on the order of branches, fields and definitions. */
@NullMarked
package dev.elmfix.rules.order;

import org.jspecify.annotations.NullMarked;
