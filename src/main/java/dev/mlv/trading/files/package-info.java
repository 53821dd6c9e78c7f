/** Reading files of fills and of positions. */
@NullMarked
package dev.mlv.trading.files;

import org.jspecify.annotations.NullMarked;
