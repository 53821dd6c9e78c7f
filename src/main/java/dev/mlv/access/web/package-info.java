/** The routes of accounts, keys, approvals and the audit trail, and the check on every request. */
@NullMarked
package dev.mlv.access.web;

import org.jspecify.annotations.NullMarked;
