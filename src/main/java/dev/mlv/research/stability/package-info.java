/** How well a coin keeps its purchasing power, beside currencies and gold. */
@NullMarked
package dev.mlv.research.stability;

import org.jspecify.annotations.NullMarked;
