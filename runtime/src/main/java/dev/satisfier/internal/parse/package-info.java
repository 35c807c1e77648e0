/**
 * Reads a tree of maps and lists into typed values, and checks their rules on the way. Not API: it
 * may change in any release.
 */
@NullMarked
package dev.satisfier.internal.parse;

import org.jspecify.annotations.NullMarked;
