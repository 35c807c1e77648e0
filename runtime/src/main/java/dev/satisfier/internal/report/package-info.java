/**
 * Records faults with their paths while a value is explained, and lays them out for people. Not
 * API: it may change in any release.
 */
@NullMarked
package dev.satisfier.internal.report;

import org.jspecify.annotations.NullMarked;
