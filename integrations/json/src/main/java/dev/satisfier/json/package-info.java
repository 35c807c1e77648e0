/** Reads JSON text into maps and lists, and writes results as JSON. */
@NullMarked
package dev.satisfier.json;

import org.jspecify.annotations.NullMarked;
