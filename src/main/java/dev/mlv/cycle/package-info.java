/** Runs the steps of each trading day in order, and records how far each day has come. */
@NullMarked
package dev.mlv.cycle;

import org.jspecify.annotations.NullMarked;
