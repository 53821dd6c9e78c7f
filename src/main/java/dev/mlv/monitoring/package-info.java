/** The gauges that Prometheus scrapes. */
@NullMarked
package dev.mlv.monitoring;

import org.jspecify.annotations.NullMarked;
