/** What the console's pages have in common. The pages lie in the packages below. */
@NullMarked
package dev.mlv.console.pages;

import org.jspecify.annotations.NullMarked;
