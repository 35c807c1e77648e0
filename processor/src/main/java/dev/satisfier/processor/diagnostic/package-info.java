/** Every error and warning that the processor can raise, with its tag and its text. */
@NullMarked
package dev.satisfier.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
