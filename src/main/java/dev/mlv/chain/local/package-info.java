/** Running anvil for the demo and the tests. */
@NullMarked
package dev.mlv.chain.local;

import org.jspecify.annotations.NullMarked;
