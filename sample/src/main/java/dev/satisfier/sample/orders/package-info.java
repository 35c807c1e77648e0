/** A small order domain that tours the features. */
@NullMarked
package dev.satisfier.sample.orders;

import org.jspecify.annotations.NullMarked;
