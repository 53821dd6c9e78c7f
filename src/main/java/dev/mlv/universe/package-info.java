/** How operators change the members. */
@NullMarked
package dev.mlv.universe;

import org.jspecify.annotations.NullMarked;
