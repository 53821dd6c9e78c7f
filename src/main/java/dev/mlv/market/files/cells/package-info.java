/** The ways in which one cell may spell a date, a number, a symbol, a currency or a heading. */
@NullMarked
package dev.mlv.market.files.cells;

import org.jspecify.annotations.NullMarked;
