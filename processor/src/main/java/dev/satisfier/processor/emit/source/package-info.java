/** What every emitter shares: the file being written, its names, and pieces of Java. */
@NullMarked
package dev.satisfier.processor.emit.source;

import org.jspecify.annotations.NullMarked;
