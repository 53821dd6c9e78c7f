/** Price histories, corporate actions and exchange calendars, and the way in for files. */
@NullMarked
package dev.mlv.market;

import org.jspecify.annotations.NullMarked;
