/**
 * {@link dev.satisfier.annotation.Spec} and the constraints.
 *
 * <p>A constraint goes on a record component, on a type argument at any depth, or on an annotation
 * of your own, which then stands for it. Before an array, {@code @Size}, {@code @NotEmpty} and
 * {@code @Unique} mean the array and the others mean its elements. On an {@code Optional} they mean
 * its content.
 *
 * <p>Constraints also target fields, methods and parameters, because javac otherwise refuses one
 * before a qualified name such as {@code Shirt.Fit}. Outside a component's own members, one in such
 * a place is a compile error.
 */
@NullMarked
package dev.satisfier.annotation;

import org.jspecify.annotations.NullMarked;
