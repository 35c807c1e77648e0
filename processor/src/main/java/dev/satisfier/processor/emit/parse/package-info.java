/** Writes how the runtime is to parse a type. */
@NullMarked
package dev.satisfier.processor.emit.parse;

import org.jspecify.annotations.NullMarked;
