/**
 * Differences between the books and a bank or broker, from when they are found until they are
 * cleared.
 */
@NullMarked
package dev.mlv.custody.breaks;

import org.jspecify.annotations.NullMarked;
