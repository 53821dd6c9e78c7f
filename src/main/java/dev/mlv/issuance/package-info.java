/** Mints, redemptions, transfers and capital. */
@NullMarked
package dev.mlv.issuance;

import org.jspecify.annotations.NullMarked;
