/** The books in dollars: the journal, the trial balance, attribution and monthly reports. */
@NullMarked
package dev.mlv.accounting;

import org.jspecify.annotations.NullMarked;
