/** The constraints. Each is defined once: what it applies to, what makes it invalid, its code. */
@NullMarked
package dev.satisfier.processor.rule;

import org.jspecify.annotations.NullMarked;
