/** Reads the annotations of Jakarta Validation, by name alone. */
@NullMarked
package dev.satisfier.processor.read.jakarta;

import org.jspecify.annotations.NullMarked;
