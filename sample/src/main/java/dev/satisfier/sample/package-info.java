/** A project that uses Satisfier as anyone would. */
@NullMarked
package dev.satisfier.sample;

import org.jspecify.annotations.NullMarked;
