/** Finding and mending differences between the broker and the books. */
@NullMarked
package dev.mlv.trading.reconciliation;

import org.jspecify.annotations.NullMarked;
