/** Pages on the chain. */
@NullMarked
package dev.mlv.console.pages.chain;

import org.jspecify.annotations.NullMarked;
