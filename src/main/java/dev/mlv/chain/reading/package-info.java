/** Reading the coin's logs into the ledger. */
@NullMarked
package dev.mlv.chain.reading;

import org.jspecify.annotations.NullMarked;
