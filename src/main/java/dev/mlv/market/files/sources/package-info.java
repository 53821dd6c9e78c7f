/** Finds the tables in folders, archives, workbooks and text files, and gives their rows. */
@NullMarked
package dev.mlv.market.files.sources;

import org.jspecify.annotations.NullMarked;
