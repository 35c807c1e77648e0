/**
 * Reads a tree of maps and lists into typed values, and checks their rules on the way. The classes
 * named {@code Direct} read the same values straight from JSON, as long as there is no fault. Not
 * API: it may change in any release.
 */
@NullMarked
package dev.satisfier.internal.parse;

import org.jspecify.annotations.NullMarked;
