/** The annotation processor: a one-way pipeline of read, verify and emit. Not API. */
@NullMarked
package dev.satisfier.processor;

import org.jspecify.annotations.NullMarked;
