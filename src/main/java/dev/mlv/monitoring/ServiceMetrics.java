package dev.mlv.monitoring;

import dev.mlv.chain.sync.ChainService;
import dev.mlv.controls.AlertKind;
import dev.mlv.fixings.PublishedFixing;
import dev.mlv.reserves.ReserveSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/**
 * The service's own gauges. They come from the database, so every replica reports the same, and
 * they are NaN while it is unavailable or there is nothing yet to measure.
 */
@Component
class ServiceMetrics implements MeterBinder {
  /** Looked up at the first scrape: binders are made early, before the database is migrated. */
  private final ObjectProvider<MetricsSnapshots> snapshots;

  ServiceMetrics(ObjectProvider<MetricsSnapshots> snapshots) {
    this.snapshots = snapshots;
  }

  @Override
  public void bindTo(MeterRegistry registry) {
    gauge(
            "mlv.price",
            "The last fixing, in dollars",
            r -> number(r.fixing().map(PublishedFixing::price)))
        .register(registry);
    gauge(
            "mlv.fixing.age.seconds",
            "Since the close that was last fixed",
            r -> number(r.fixingAge().map(Duration::toSeconds)))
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
            r -> number(r.oracleLag().map(Duration::toSeconds)))
        .register(registry);
    gauge("mlv.orders.pending", "Orders that wait for a valuation", MetricsSnapshot::pendingOrders)
        .register(registry);
    gauge("mlv.prices.held", "Closes held for review", MetricsSnapshot::heldPrices)
        .register(registry);
    gauge(
            "mlv.transactions.open",
            "Chain transactions that are not final",
            r -> number(r.chain().map(ChainService.Status::openTransactions)))
        .register(registry);
    gauge(
            "mlv.transactions.stuck",
            "Open transactions while the oldest is not being mined",
            r -> number(r.stuckTransactions()))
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
      String name, String description, ToDoubleFunction<MetricsSnapshot> value) {
    Supplier<Number> reader =
        () -> snapshots.getObject().current().map(value::applyAsDouble).orElse(Double.NaN);
    return Gauge.builder(name, reader).description(description);
  }

  private static double number(Optional<? extends Number> value) {
    return value.map(Number::doubleValue).orElse(Double.NaN);
  }
}
