/** The brokers: simulated, manual and Alpaca. */
@NullMarked
package dev.mlv.trading.brokers;

import org.jspecify.annotations.NullMarked;
