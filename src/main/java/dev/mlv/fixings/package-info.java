/** The daily fixing: making, storing, publishing and verifying it. */
@NullMarked
package dev.mlv.fixings;

import org.jspecify.annotations.NullMarked;
