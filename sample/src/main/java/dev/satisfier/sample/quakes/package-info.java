/** A checker for the U.S. Geological Survey's earthquake feeds in GeoJSON. */
@NullMarked
package dev.satisfier.sample.quakes;

import org.jspecify.annotations.NullMarked;
