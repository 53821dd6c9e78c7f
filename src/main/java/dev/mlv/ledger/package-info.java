/** Double-entry books of every asset and every coin. */
@NullMarked
package dev.mlv.ledger;

import org.jspecify.annotations.NullMarked;
