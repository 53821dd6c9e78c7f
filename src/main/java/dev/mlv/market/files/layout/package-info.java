/** Decides which of a table's columns hold the closes, dividends and splits of which symbols. */
@NullMarked
package dev.mlv.market.files.layout;

import org.jspecify.annotations.NullMarked;
