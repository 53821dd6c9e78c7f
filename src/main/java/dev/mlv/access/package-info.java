/** Accounts, API keys, roles, second approvals and the audit trail. */
@NullMarked
package dev.mlv.access;

import org.jspecify.annotations.NullMarked;
