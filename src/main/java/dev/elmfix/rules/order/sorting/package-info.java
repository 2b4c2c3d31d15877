/** Works out the orders that the rules ask for. */
@NullMarked
package dev.elmfix.rules.order.sorting;

import org.jspecify.annotations.NullMarked;
