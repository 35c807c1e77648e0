/**
 * Reads the usual forms of JSON straight from UTF-8 bytes. It never explains a fault: on bad input,
 * and on much that is merely rare, it gives up by an unchecked exception.
 */
@NullMarked
package dev.satisfier.internal.json;

import org.jspecify.annotations.NullMarked;
