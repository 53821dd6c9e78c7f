/** The parts that pages are made of, which the templates in {@code src/main/jte/console} draw. */
@NullMarked
package dev.mlv.console.ui;

import org.jspecify.annotations.NullMarked;
