/** From the model to Java source. */
@NullMarked
package dev.satisfier.processor.emit;

import org.jspecify.annotations.NullMarked;
