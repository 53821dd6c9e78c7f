/** Sends events to clients and staff, following the Standard Webhooks specification. */
@NullMarked
package dev.mlv.webhooks;

import org.jspecify.annotations.NullMarked;
