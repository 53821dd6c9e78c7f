/** The trading day, step by step. */
@NullMarked
package dev.mlv.cycle;

import org.jspecify.annotations.NullMarked;
