/** The operator's overview and the public page. */
@NullMarked
package dev.mlv.console.pages.overview;

import org.jspecify.annotations.NullMarked;
