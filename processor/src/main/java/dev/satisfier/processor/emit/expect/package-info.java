/** Writes the builder of expectations. */
@NullMarked
package dev.satisfier.processor.emit.expect;

import org.jspecify.annotations.NullMarked;
