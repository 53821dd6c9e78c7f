/** What the collateral should hold, and the trading that takes it there. */
@NullMarked
package dev.mlv.portfolio;

import org.jspecify.annotations.NullMarked;
