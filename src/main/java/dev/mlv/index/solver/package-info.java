/** The numerical route to the estimator's fixed point, over plain matrices of returns. */
@NullMarked
package dev.mlv.index.solver;

import org.jspecify.annotations.NullMarked;
