/** Talking to nodes, signers and our contracts. Nothing here knows of the database. */
@NullMarked
package dev.mlv.chain.evm;

import org.jspecify.annotations.NullMarked;
