/** One controller for each page or pair of pages, with the acts that its buttons post to. */
@NullMarked
package dev.mlv.console.pages;

import org.jspecify.annotations.NullMarked;
