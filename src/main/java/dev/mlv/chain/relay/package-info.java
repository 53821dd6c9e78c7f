/** Runs the sending and the reading in passes, and checks that chain and ledger agree. */
@NullMarked
package dev.mlv.chain.relay;

import org.jspecify.annotations.NullMarked;
