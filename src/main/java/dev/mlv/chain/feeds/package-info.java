/** What the price feed and the reserve feed should say. */
@NullMarked
package dev.mlv.chain.feeds;

import org.jspecify.annotations.NullMarked;
