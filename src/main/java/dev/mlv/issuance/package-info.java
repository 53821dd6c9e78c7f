/** Deposits, withdrawals, mints, redemptions, transfers and the operator's capital. */
@NullMarked
package dev.mlv.issuance;

import org.jspecify.annotations.NullMarked;
