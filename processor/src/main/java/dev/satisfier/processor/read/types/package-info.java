/** Reads a type with its properties into the model, and places each constraint on it. */
@NullMarked
package dev.satisfier.processor.read.types;

import org.jspecify.annotations.NullMarked;
