/** The estimator and the chained price. */
@NullMarked
package dev.mlv.index;

import org.jspecify.annotations.NullMarked;
