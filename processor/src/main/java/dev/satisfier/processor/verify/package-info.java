/** From the model to diagnostics. */
@NullMarked
package dev.satisfier.processor.verify;

import org.jspecify.annotations.NullMarked;
