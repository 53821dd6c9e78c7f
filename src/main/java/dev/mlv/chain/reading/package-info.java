/** Books the coin's logs in the ledger, and undoes them after a reorganisation. */
@NullMarked
package dev.mlv.chain.reading;

import org.jspecify.annotations.NullMarked;
