/** The collateral's value, and how well it covers the coins, at a valuation point. */
@NullMarked
package dev.mlv.reserves;

import org.jspecify.annotations.NullMarked;
