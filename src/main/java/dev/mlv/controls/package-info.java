/** What an operator changes or watches while the service runs: settings, switches and alerts. */
@NullMarked
package dev.mlv.controls;

import org.jspecify.annotations.NullMarked;
