/** Instruments, closes and corporate actions, and the ways they come in. */
@NullMarked
package dev.mlv.market;

import org.jspecify.annotations.NullMarked;
