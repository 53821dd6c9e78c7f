/** The pages of the books and of the monthly reports. */
@NullMarked
package dev.mlv.console.pages.accounting;

import org.jspecify.annotations.NullMarked;
