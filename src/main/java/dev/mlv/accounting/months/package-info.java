/** The monthly reserve report, and the closing of a month. */
@NullMarked
package dev.mlv.accounting.months;

import org.jspecify.annotations.NullMarked;
