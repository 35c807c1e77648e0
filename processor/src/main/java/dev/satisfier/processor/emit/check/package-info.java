/** Writes the two walks over a value: the test that gives a verdict, and the one that explains. */
@NullMarked
package dev.satisfier.processor.emit.check;

import org.jspecify.annotations.NullMarked;
