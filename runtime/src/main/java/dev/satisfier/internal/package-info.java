/** What the public packages are made of. Not API: it may change in any release. */
@NullMarked
package dev.satisfier.internal;

import org.jspecify.annotations.NullMarked;
