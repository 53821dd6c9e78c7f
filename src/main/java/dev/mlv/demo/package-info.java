/** Runs the whole service on this machine, on a replayed market. */
@NullMarked
package dev.mlv.demo;

import org.jspecify.annotations.NullMarked;
