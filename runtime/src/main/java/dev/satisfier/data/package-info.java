/** Expectations over untyped data, the maps and lists that JSON libraries yield, and parsing it. */
@NullMarked
package dev.satisfier.data;

import org.jspecify.annotations.NullMarked;
