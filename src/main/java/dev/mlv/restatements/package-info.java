/** Makes good the orders that were priced on a valuation which has since been corrected. */
@NullMarked
package dev.mlv.restatements;

import org.jspecify.annotations.NullMarked;
