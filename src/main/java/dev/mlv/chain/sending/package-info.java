/** Signing and sending transactions: nonces, fees and receipts. */
@NullMarked
package dev.mlv.chain.sending;

import org.jspecify.annotations.NullMarked;
