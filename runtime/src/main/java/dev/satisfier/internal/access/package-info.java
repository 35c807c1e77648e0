/**
 * Converts between the public core types and their internal forms. Not API: it may change in any
 * release.
 */
@NullMarked
package dev.satisfier.internal.access;

import org.jspecify.annotations.NullMarked;
