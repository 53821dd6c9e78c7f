/** When the markets that the coin takes prices from are open. */
@NullMarked
package dev.mlv.market.calendars;

import org.jspecify.annotations.NullMarked;
