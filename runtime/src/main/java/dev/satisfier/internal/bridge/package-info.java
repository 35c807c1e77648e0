/** Crosses between the public types and the internal ones. Not API. */
@NullMarked
package dev.satisfier.internal.bridge;

import org.jspecify.annotations.NullMarked;
