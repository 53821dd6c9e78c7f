/** Decides which values the oracle and the reserve feed get, and when. */
@NullMarked
package dev.mlv.chain.feeds;

import org.jspecify.annotations.NullMarked;
