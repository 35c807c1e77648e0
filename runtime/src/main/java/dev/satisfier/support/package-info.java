/**
 * What generated code calls. Not for users.
 *
 * <p>Satisfiers that an earlier release generated must keep working, so nothing public here is ever
 * removed or changed, and neither are the message keys that they pass.
 */
@NullMarked
package dev.satisfier.support;

import org.jspecify.annotations.NullMarked;
