/**
 * The cash at each bank and broker: its statements, their interest, fees and tax, and transfers.
 */
@NullMarked
package dev.mlv.custody.cash;

import org.jspecify.annotations.NullMarked;
