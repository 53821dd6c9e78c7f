/** Pages on approvals, alerts, settings and the audit trail. */
@NullMarked
package dev.mlv.console.pages.controls;

import org.jspecify.annotations.NullMarked;
