/** Expectations and what they report. */
@NullMarked
package dev.satisfier;

import org.jspecify.annotations.NullMarked;
