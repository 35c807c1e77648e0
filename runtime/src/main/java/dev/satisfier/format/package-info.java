/** Well-known text formats. */
@NullMarked
package dev.satisfier.format;

import org.jspecify.annotations.NullMarked;
