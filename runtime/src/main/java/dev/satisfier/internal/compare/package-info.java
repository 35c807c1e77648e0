/**
 * Compares values deeply, and finds equal ones among many. Not API: it may change in any release.
 */
@NullMarked
package dev.satisfier.internal.compare;

import org.jspecify.annotations.NullMarked;
