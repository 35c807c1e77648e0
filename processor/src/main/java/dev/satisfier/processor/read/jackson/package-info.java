/** Reads Jackson's annotations, by name alone. */
@NullMarked
package dev.satisfier.processor.read.jackson;

import org.jspecify.annotations.NullMarked;
