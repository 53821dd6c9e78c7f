/** What Prometheus reads. */
@NullMarked
package dev.mlv.monitoring;

import org.jspecify.annotations.NullMarked;
