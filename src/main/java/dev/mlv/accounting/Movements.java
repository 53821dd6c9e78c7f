package dev.mlv.accounting;

import java.util.Map;

/**
 * What the ledger's entries of one day moved.
 *
 * @param beforeRedemptions the part of it that was booked before the day's redemptions settled
 */
record Movements(Map<Activity, Positions> byActivity, Positions beforeRedemptions) {}
