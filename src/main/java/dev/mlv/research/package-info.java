/** Backtests, experiments and their reports. */
@NullMarked
package dev.mlv.research;

import org.jspecify.annotations.NullMarked;
