/** Consumer price indices, read as their publishers give them. */
@NullMarked
package dev.mlv.market.inflation;

import org.jspecify.annotations.NullMarked;
