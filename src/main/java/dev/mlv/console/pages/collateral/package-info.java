/** Pages on the pool, its trading and its returns. */
@NullMarked
package dev.mlv.console.pages.collateral;

import org.jspecify.annotations.NullMarked;
