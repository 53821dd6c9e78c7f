/** Pages on prices, members, fixings and trading days. */
@NullMarked
package dev.mlv.console.pages.market;

import org.jspecify.annotations.NullMarked;
