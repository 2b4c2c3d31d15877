/** Frameworks, generators and scripts: tools that write or use modules without an import. */
@NullMarked
package dev.elmfix.project.frameworks;

import org.jspecify.annotations.NullMarked;
