/** The operator's console and the public page, which show and do only what the services offer. */
@NullMarked
package dev.mlv.console;

import org.jspecify.annotations.NullMarked;
