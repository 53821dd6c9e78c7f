/** The brokers that carry out orders: simulated, Alpaca, and a person with a spreadsheet. */
@NullMarked
package dev.mlv.portfolio.broker;

import org.jspecify.annotations.NullMarked;
