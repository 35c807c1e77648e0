/** Plain questions about the compiler's elements and types. */
@NullMarked
package dev.satisfier.processor.read.elements;

import org.jspecify.annotations.NullMarked;
