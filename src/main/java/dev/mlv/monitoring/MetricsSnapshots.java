package dev.mlv.monitoring;

import dev.mlv.chain.sync.ChainService;
import dev.mlv.controls.Alerts;
import dev.mlv.database.WallClock;
import dev.mlv.fixings.Fixings;
import dev.mlv.issuance.Orders;
import dev.mlv.prices.guards.HeldPrices;
import dev.mlv.reserves.Reserves;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/**
 * Reads a snapshot from the database and keeps it briefly, so that the gauges of a scrape share it.
 */
@Component
class MetricsSnapshots {
  private static final Duration CACHE_LIFE = Duration.ofSeconds(2);

  private final Fixings fixings;
  private final Reserves reserves;
  private final ChainService chain;
  private final Orders orders;
  private final HeldPrices heldPrices;
  private final Alerts alerts;
  private final Clock clock;
  private final WallClock wall;

  private Optional<MetricsSnapshot> last = Optional.empty();
  private Instant readAt = Instant.MIN;

  MetricsSnapshots(
      Fixings fixings,
      Reserves reserves,
      ChainService chain,
      Orders orders,
      HeldPrices heldPrices,
      Alerts alerts,
      Clock clock,
      WallClock wall) {
    this.fixings = fixings;
    this.reserves = reserves;
    this.chain = chain;
    this.orders = orders;
    this.heldPrices = heldPrices;
    this.alerts = alerts;
    this.clock = clock;
    this.wall = wall;
  }

  /** Empty while the database is unavailable. */
  synchronized Optional<MetricsSnapshot> current() {
    if (wall.instant().isAfter(readAt.plus(CACHE_LIFE))) {
      last = take();
      readAt = wall.instant();
    }
    return last;
  }

  private Optional<MetricsSnapshot> take() {
    try {
      return Optional.of(
          new MetricsSnapshot(
              clock.instant(),
              fixings.latest(),
              reserves.latestSummary(),
              chain.isOn() ? Optional.of(chain.status()) : Optional.empty(),
              orders.countPending(),
              heldPrices.openCount(),
              alerts.open()));
    } catch (DataAccessException | TransactionException e) {
      return Optional.empty();
    }
  }
}
