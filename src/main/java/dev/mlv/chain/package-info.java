/**
 * Keeps the coin and its feeds on an EVM chain in step with the ledger. This package has what its
 * sub-packages share: the settings, the connection, the outbox and the booked logs.
 */
@NullMarked
package dev.mlv.chain;

import org.jspecify.annotations.NullMarked;
