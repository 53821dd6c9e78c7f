/** The limits on input files, and the messages about what is wrong with them. */
@NullMarked
package dev.mlv.market.files.errors;

import org.jspecify.annotations.NullMarked;
