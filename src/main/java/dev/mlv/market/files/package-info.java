/** The file readers, from bytes to rows to closes, dividends and splits. */
@NullMarked
package dev.mlv.market.files;

import org.jspecify.annotations.NullMarked;
