/** The same rules, written for each validator as its own documentation recommends. */
@NullMarked
package dev.satisfier.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
