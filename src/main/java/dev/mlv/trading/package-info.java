/** The trading step of the day: which orders go to the broker, and when. */
@NullMarked
package dev.mlv.trading;

import org.jspecify.annotations.NullMarked;
