/** Outside sources of closes and corporate actions. They fetch, and neither judge nor store. */
@NullMarked
package dev.mlv.prices.providers;

import org.jspecify.annotations.NullMarked;
