/** Turns the outbox into final transactions: nonces and their gaps, fees, reverts and receipts. */
@NullMarked
package dev.mlv.chain.sending;

import org.jspecify.annotations.NullMarked;
