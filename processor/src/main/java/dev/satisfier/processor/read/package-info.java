/** From the compiler's elements and mirrors to the model. No other stage touches them. */
@NullMarked
package dev.satisfier.processor.read;

import org.jspecify.annotations.NullMarked;
