/** Workarounds for compilers and build tools, each with the behaviour that it works around. */
@NullMarked
package dev.satisfier.processor.read.compiler;

import org.jspecify.annotations.NullMarked;
