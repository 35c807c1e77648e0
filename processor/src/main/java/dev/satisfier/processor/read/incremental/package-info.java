/**
 * Tells Gradle and Eclipse, which compile only what a change affects, what a satisfier depends on.
 */
@NullMarked
package dev.satisfier.processor.read.incremental;

import org.jspecify.annotations.NullMarked;
