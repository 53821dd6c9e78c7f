/** Tells clients and staff what happened, as Standard Webhooks has it. */
@NullMarked
package dev.mlv.webhooks;

import org.jspecify.annotations.NullMarked;
