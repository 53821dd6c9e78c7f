/** What a corporate action does to holdings and open orders. */
@NullMarked
package dev.mlv.actions;

import org.jspecify.annotations.NullMarked;
