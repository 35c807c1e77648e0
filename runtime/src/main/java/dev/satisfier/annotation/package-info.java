/**
 * {@link dev.satisfier.annotation.Spec} and the constraints.
 *
 * <p>A constraint goes on a record component, on a type argument at any depth, or on an annotation
 * of your own, which then stands for it. Before an array, {@code @Size}, {@code @NotEmpty} and
 * {@code @Unique} mean the array and the others mean its elements. On an {@code Optional} they mean
 * its content.
 */
@NullMarked
package dev.satisfier.annotation;

import org.jspecify.annotations.NullMarked;
