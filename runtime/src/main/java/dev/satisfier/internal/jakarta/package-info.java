/**
 * Holds the longer rules of Jakarta Validation, and the interpolation of its messages. Not API: it
 * may change in any release.
 */
@NullMarked
package dev.satisfier.internal.jakarta;

import org.jspecify.annotations.NullMarked;
