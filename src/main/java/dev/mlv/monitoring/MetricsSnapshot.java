package dev.mlv.monitoring;

import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.sync.ChainService;
import dev.mlv.controls.Alert;
import dev.mlv.fixings.PublishedFixing;
import dev.mlv.reserves.ReserveSummary;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The values behind all gauges, at one moment.
 *
 * @param at in business time
 */
record MetricsSnapshot(
    Instant at,
    Optional<PublishedFixing> fixing,
    Optional<ReserveSummary> reserves,
    Optional<ChainService.Status> chain,
    long pendingOrders,
    long heldPrices,
    List<Alert> alerts) {

  Optional<Duration> fixingAge() {
    return fixing.map(last -> Duration.between(last.observedAt(), at));
  }

  Optional<Duration> oracleLag() {
    Optional<Instant> published = chain.map(ChainService.Status::oracleObservedAt);
    return fixing
        .flatMap(last -> published.map(seen -> Duration.between(seen, last.observedAt())))
        .map(lag -> lag.isNegative() ? Duration.ZERO : lag);
  }

  /** Nonces are mined in order, so one that is stuck holds up all that are open. */
  Optional<? extends Number> stuckTransactions() {
    String stuck = ChainAlert.CHAIN_TRANSACTION_STUCK.code();
    boolean any = alerts.stream().anyMatch(alert -> alert.kind().equals(stuck));
    return chain.map(status -> any ? status.openTransactions() : 0);
  }
}
