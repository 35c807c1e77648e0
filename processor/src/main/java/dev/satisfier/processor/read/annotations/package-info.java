/** Reads Satisfier's own annotations, and turns constraints into rules. */
@NullMarked
package dev.satisfier.processor.read.annotations;

import org.jspecify.annotations.NullMarked;
