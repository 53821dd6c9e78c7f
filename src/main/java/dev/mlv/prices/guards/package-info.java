/** Deciding which closes to believe: agreement of sources, jumps, held prices and fair values. */
@NullMarked
package dev.mlv.prices.guards;

import org.jspecify.annotations.NullMarked;
