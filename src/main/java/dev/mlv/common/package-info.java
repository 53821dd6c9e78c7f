/** The few values and conventions that every capability shares. It depends on none of them. */
@NullMarked
package dev.mlv.common;

import org.jspecify.annotations.NullMarked;
