/** What a rule is, what it reports, and the helpers that build its fixes. */
@NullMarked
package dev.elmfix.rule;

import org.jspecify.annotations.NullMarked;
