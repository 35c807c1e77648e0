/**
 * What generated code calls to run a {@code ConstraintValidator}. Users need only have it on the
 * path.
 */
@NullMarked
package dev.satisfier.jakarta;

import org.jspecify.annotations.NullMarked;
