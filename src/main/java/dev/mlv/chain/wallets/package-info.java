/** Registers clients' own addresses, and queues transfers to them. */
@NullMarked
package dev.mlv.chain.wallets;

import org.jspecify.annotations.NullMarked;
