/**
 * Looks into values: the types that are known and their properties, the secrets in them, how
 * numbers, texts and times compare, and how a value is shown. Not API: it may change in any
 * release.
 */
@NullMarked
package dev.satisfier.internal.value;

import org.jspecify.annotations.NullMarked;
