/** Collecting each day's closes. */
@NullMarked
package dev.mlv.prices;

import org.jspecify.annotations.NullMarked;
