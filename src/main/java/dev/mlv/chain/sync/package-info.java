/** Runs the sending and the reading in passes, and checks that chain and ledger agree. */
@NullMarked
package dev.mlv.chain.sync;

import org.jspecify.annotations.NullMarked;
