/**
 * Translates a java.util.regex pattern into Java source that gives the same verdict in linear time.
 *
 * <p>The stages flow one way: {@code RegexParser}, {@code Simplifier}, then either {@code CharRun}s
 * written as plain loops, or {@code Nfa} and {@code Dfa} written as a switch or as tables.
 */
@NullMarked
package dev.satisfier.processor.regex;

import org.jspecify.annotations.NullMarked;
