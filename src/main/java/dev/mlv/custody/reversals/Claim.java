package dev.mlv.custody.reversals;

import java.math.BigDecimal;
import java.time.Instant;

/**
 * What a client owes the pool after a reversal. It is not in the ledger, and counts for nothing in
 * cover.
 *
 * @param reference the deposit, withdrawal or corporate action that left the client short
 * @param outstanding the dollars that have not been collected
 */
public record Claim(
    String id,
    String account,
    String reference,
    BigDecimal dollars,
    BigDecimal outstanding,
    Instant raisedAt) {}
