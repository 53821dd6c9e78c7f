/** Orders: mints, redemptions, and the operator's capital. */
@NullMarked
package dev.mlv.issuance;

import org.jspecify.annotations.NullMarked;
