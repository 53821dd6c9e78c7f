/**
 * Reads files into closes, dividends and splits, and builds a price history from them. Each
 * sub-package uses only those before it: errors, cells, sources, tables, layout.
 */
@NullMarked
package dev.mlv.market.files;

import org.jspecify.annotations.NullMarked;
