/** Storing price history from uploads and backfills. */
@NullMarked
package dev.mlv.prices.imports;

import org.jspecify.annotations.NullMarked;
