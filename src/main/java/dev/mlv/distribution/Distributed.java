package dev.mlv.distribution;

import java.util.List;

/** Published once for each rebalancing date, in the transaction that pays. */
public record Distributed(Distribution distribution, List<Payout> payouts) {}
