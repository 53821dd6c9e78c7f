/** What exists, under which symbol when, and when it is a member. */
@NullMarked
package dev.mlv.instruments;

import org.jspecify.annotations.NullMarked;
