/** The Elm projects in a tree: their files, dependencies, entry points and import graph. */
@NullMarked
package dev.elmfix.project;

import org.jspecify.annotations.NullMarked;
