/** Rules on `update` and `subscriptions` in The Elm Architecture. */
@NullMarked
package dev.elmfix.rules.architecture;

import org.jspecify.annotations.NullMarked;
