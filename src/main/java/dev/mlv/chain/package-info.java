/** The coin and its feeds on an EVM chain, kept in step with the ledger. */
@NullMarked
package dev.mlv.chain;

import org.jspecify.annotations.NullMarked;
