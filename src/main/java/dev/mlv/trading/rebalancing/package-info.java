/** When the pool is rebalanced, and to which weights. */
@NullMarked
package dev.mlv.trading.rebalancing;

import org.jspecify.annotations.NullMarked;
