/** How operators change the members, and name assets in settings. */
@NullMarked
package dev.mlv.universe;

import org.jspecify.annotations.NullMarked;
