/** Shares the pool's returns among the portfolio, holders and the operator. */
@NullMarked
package dev.mlv.distribution;

import org.jspecify.annotations.NullMarked;
