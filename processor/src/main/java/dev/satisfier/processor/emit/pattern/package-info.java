/** Writes a compiled regular expression as Java methods. */
@NullMarked
package dev.satisfier.processor.emit.pattern;

import org.jspecify.annotations.NullMarked;
