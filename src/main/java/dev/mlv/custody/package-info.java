/** Deposits, withdrawals, and what each client's account holds. */
@NullMarked
package dev.mlv.custody;

import org.jspecify.annotations.NullMarked;
