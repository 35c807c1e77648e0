/**
 * Holds the untyped form of an expectation, its combinators, and the checks behind a satisfier's
 * {@code spec} and {@code expect}. Not API: it may change in any release.
 */
@NullMarked
package dev.satisfier.internal.check;

import org.jspecify.annotations.NullMarked;
