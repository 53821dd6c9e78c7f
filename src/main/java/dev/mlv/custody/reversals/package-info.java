/** Undoing the custodian's mistakes, and the claims on clients that this can leave. */
@NullMarked
package dev.mlv.custody.reversals;

import org.jspecify.annotations.NullMarked;
