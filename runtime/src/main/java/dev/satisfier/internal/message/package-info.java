/**
 * Words a reason for a locale, from our message files and those of the user. Not API: it may change
 * in any release.
 */
@NullMarked
package dev.satisfier.internal.message;

import org.jspecify.annotations.NullMarked;
