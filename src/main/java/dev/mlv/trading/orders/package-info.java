/** Broker orders, and how far trading has come. */
@NullMarked
package dev.mlv.trading.orders;

import org.jspecify.annotations.NullMarked;
