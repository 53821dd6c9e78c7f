/** Coins that a client sends to another account, or to its own address on the chain. */
@NullMarked
package dev.mlv.issuance.transfers;

import org.jspecify.annotations.NullMarked;
