/** The whole service on this machine, replaying a market. */
@NullMarked
package dev.mlv.demo;

import org.jspecify.annotations.NullMarked;
