/** Assertions and transcripts, and one class for each test library that expectations plug into. */
@NullMarked
package dev.satisfier.test;

import org.jspecify.annotations.NullMarked;
