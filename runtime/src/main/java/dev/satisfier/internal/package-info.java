/**
 * Lets public classes hold internal objects without exposing them. The subpackages hold the rest of
 * the implementation. Not API: it may change in any release.
 */
@NullMarked
package dev.satisfier.internal;

import org.jspecify.annotations.NullMarked;
