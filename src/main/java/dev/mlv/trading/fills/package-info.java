/** Booking what the broker filled. */
@NullMarked
package dev.mlv.trading.fills;

import org.jspecify.annotations.NullMarked;
