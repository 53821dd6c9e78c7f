package dev.mlv.monitoring;

import dev.mlv.chain.Chain;
import dev.mlv.chain.ChainAlert;
import dev.mlv.common.WallClock;
import dev.mlv.controls.Alert;
import dev.mlv.controls.AlertKind;
import dev.mlv.controls.Alerts;
import dev.mlv.index.Fixings;
import dev.mlv.index.PublishedFixing;
import dev.mlv.issuance.Orders;
import dev.mlv.market.HeldPrices;
import dev.mlv.reserves.ReserveSummary;
import dev.mlv.reserves.Reserves;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.springframework.context.ApplicationContext;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/**
 * The service's own gauges. They come from the database, so every replica reports the same, and
 * they are NaN while it is away or there is nothing yet to measure.
 */
@Component
class Metrics implements MeterBinder {
  /** Long enough that one scrape reads the database once. */
  private static final Duration REUSE = Duration.ofSeconds(2);

  private record Reading(
      Optional<PublishedFixing> fixing,
      Optional<ReserveSummary> reserves,
      Optional<Chain.Status> chain,
      long pendingOrders,
      long heldPrices,
      List<Alert> alerts) {}

  /** Looked up at the first scrape: binders are made early, before the database is migrated. */
  private final ApplicationContext beans;

  private final WallClock wall;
  private Optional<Reading> last = Optional.empty();
  private Instant readAt = Instant.MIN;

  Metrics(ApplicationContext beans, WallClock wall) {
    this.beans = beans;
    this.wall = wall;
  }

  @Override
  public void bindTo(MeterRegistry registry) {
    gauge(
            "mlv.price",
            "The last fixing, in dollars",
            r -> number(r.fixing().map(PublishedFixing::price)))
        .register(registry);
    gauge("mlv.fixing.age.seconds", "Since the close that was last fixed", this::fixingAge)
        .register(registry);
    gauge(
            "mlv.cover",
            "Collateral over the value of all coins",
            r -> number(r.reserves().map(ReserveSummary::cover)))
        .register(registry);
    gauge("mlv.supply", "All coins", r -> number(r.reserves().map(ReserveSummary::supply)))
        .register(registry);
    gauge(
            "mlv.oracle.lag.seconds",
            "How far the oracle's observation is behind the last fixing's",
            Metrics::oracleLag)
        .register(registry);
    gauge("mlv.orders.pending", "Orders that wait for a valuation", Reading::pendingOrders)
        .register(registry);
    gauge("mlv.prices.held", "Closes held for review", Reading::heldPrices).register(registry);
    gauge(
            "mlv.transactions.open",
            "Chain transactions that are not final",
            r -> number(r.chain().map(Chain.Status::openTransactions)))
        .register(registry);
    gauge(
            "mlv.transactions.stuck",
            "Open transactions while the oldest is not being mined",
            Metrics::stuck)
        .register(registry);
    for (AlertKind.Severity severity : AlertKind.Severity.values()) {
      gauge(
              "mlv.alerts.open",
              "Alerts that need an operator",
              r -> r.alerts().stream().filter(a -> a.severity() == severity).count())
          .tag("severity", severity.code())
          .register(registry);
    }
  }

  private Gauge.Builder<Supplier<Number>> gauge(
      String name, String description, ToDoubleFunction<Reading> value) {
    Supplier<Number> reader = () -> read().map(value::applyAsDouble).orElse(Double.NaN);
    return Gauge.builder(name, reader).description(description);
  }

  private synchronized Optional<Reading> read() {
    if (wall.instant().isAfter(readAt.plus(REUSE))) {
      try {
        Chain chain = beans.getBean(Chain.class);
        last =
            Optional.of(
                new Reading(
                    beans.getBean(Fixings.class).latest(),
                    beans.getBean(Reserves.class).latestSummary(),
                    chain.isOn() ? Optional.of(chain.status()) : Optional.empty(),
                    beans.getBean(Orders.class).countPending(),
                    beans.getBean(HeldPrices.class).openCount(),
                    beans.getBean(Alerts.class).open()));
      } catch (DataAccessException | TransactionException e) {
        last = Optional.empty();
      }
      readAt = wall.instant();
    }
    return last;
  }

  private double fixingAge(Reading reading) {
    Instant now = beans.getBean(Clock.class).instant();
    return number(
        reading.fixing().map(fixing -> Duration.between(fixing.observedAt(), now).toSeconds()));
  }

  private static double oracleLag(Reading reading) {
    Optional<Instant> published = reading.chain().map(Chain.Status::oracleObservedAt);
    return number(
        reading
            .fixing()
            .flatMap(
                fixing ->
                    published.map(
                        at -> Math.max(0, Duration.between(at, fixing.observedAt()).toSeconds()))));
  }

  /** Nonces are mined in order, so one that is stuck holds up all that are open. */
  private static double stuck(Reading reading) {
    String stuck = ChainAlert.CHAIN_TRANSACTION_STUCK.code();
    boolean any = reading.alerts().stream().anyMatch(alert -> alert.kind().equals(stuck));
    return number(reading.chain().map(chain -> any ? chain.openTransactions() : 0));
  }

  private static double number(Optional<? extends Number> value) {
    return value.map(Number::doubleValue).orElse(Double.NaN);
  }
}
