/** The measurements, and the table and chart that are made from them. */
@NullMarked
package dev.satisfier.benchmarks;

import org.jspecify.annotations.NullMarked;
