/** Work on disk, for any front end: which trees to read, writing fixes, undoing and watching. */
@NullMarked
package dev.elmfix.session;

import org.jspecify.annotations.NullMarked;
