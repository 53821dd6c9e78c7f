/** Turns holdings and target weights into trades. Plain arithmetic, with no database or clock. */
@NullMarked
package dev.mlv.portfolio.plan;

import org.jspecify.annotations.NullMarked;
