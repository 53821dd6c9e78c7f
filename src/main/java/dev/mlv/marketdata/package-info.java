/** The stored market as a log of versions, and the trading calendar that follows from it. */
@NullMarked
package dev.mlv.marketdata;

import org.jspecify.annotations.NullMarked;
