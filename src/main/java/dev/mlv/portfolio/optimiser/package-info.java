/** The dividend portfolio as a problem over matrices, and the solvers for it. */
@NullMarked
package dev.mlv.portfolio.optimiser;

import org.jspecify.annotations.NullMarked;
