/** The built-in expectations, and rules that answer later. */
@NullMarked
package dev.satisfier.expect;

import org.jspecify.annotations.NullMarked;
