/** Clients' own addresses, and transfers to them. */
@NullMarked
package dev.mlv.chain.wallets;

import org.jspecify.annotations.NullMarked;
