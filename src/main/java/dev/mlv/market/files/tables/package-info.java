/** Finds a table's header, and reads the dates and numbers below it. */
@NullMarked
package dev.mlv.market.files.tables;

import org.jspecify.annotations.NullMarked;
