/** A session that lasts: it holds unsaved texts, follows the disk, and cancels outdated work. */
@NullMarked
package dev.elmfix.session.live;

import org.jspecify.annotations.NullMarked;
