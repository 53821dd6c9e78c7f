/** The background work that sends and reads, and the checks on it. */
@NullMarked
package dev.mlv.chain.relay;

import org.jspecify.annotations.NullMarked;
