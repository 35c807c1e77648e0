/**
 * Turns the model into a satisfier: its static methods here, and the rest in the packages below.
 */
@NullMarked
package dev.satisfier.processor.emit;

import org.jspecify.annotations.NullMarked;
