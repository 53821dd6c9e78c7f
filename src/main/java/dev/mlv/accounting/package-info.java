/** The books in dollars: the journal, the trial balance, income and attribution. */
@NullMarked
package dev.mlv.accounting;

import org.jspecify.annotations.NullMarked;
