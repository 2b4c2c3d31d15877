/** A step of the build, which is not shipped: it links ahead what Java would link at start-up. */
@NullMarked
package dev.elmfix.build;

import org.jspecify.annotations.NullMarked;
