/** The estimator of the Maximum Likelihood Value, its daily fixings and its live value. */
@NullMarked
package dev.mlv.index;

import org.jspecify.annotations.NullMarked;
