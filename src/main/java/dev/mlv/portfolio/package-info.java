/** The optimiser and the strategies. */
@NullMarked
package dev.mlv.portfolio;

import org.jspecify.annotations.NullMarked;
