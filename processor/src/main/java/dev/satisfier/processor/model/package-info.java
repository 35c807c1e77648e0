/** What was read from the compiler, as immutable data. */
@NullMarked
package dev.satisfier.processor.model;

import org.jspecify.annotations.NullMarked;
