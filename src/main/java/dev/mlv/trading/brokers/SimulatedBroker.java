package dev.mlv.trading.brokers;

import dev.mlv.controls.Settings;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.Marks;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.portfolio.Side;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrder.Status;
import dev.mlv.trading.orders.Execution;
import dev.mlv.trading.orders.TradingCosts;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Fills orders at a valuation's prices plus a cost. It has no state, so replicas agree. */
final class SimulatedBroker implements Broker {
  /** Smaller orders fill in full, or else the remainder of a remainder would never be sold. */
  private static final BigDecimal PARTIAL_FILL_DOLLARS_MIN = BigDecimal.valueOf(100);

  private final MarketData market;
  private final TradingCalendar calendar;
  private final Settings settings;

  SimulatedBroker(MarketData market, TradingCalendar calendar, Settings settings) {
    this.market = market;
    this.calendar = calendar;
    this.settings = settings;
  }

  @Override
  public void execute(List<BrokerOrder> orders, LocalDate today, Consumer<Execution> reports) {
    MarketSnapshot known = market.snapshot();
    Settings.Snapshot current = settings.snapshot();
    boolean hasClosed = known.lastDate().filter(last -> !last.isBefore(today)).isPresent();
    boolean nextDay = current.get(BrokerSettings.NEXT_DAY_FILLS);
    Session session =
        new Session(
            known.marks(today),
            calendar.closeOf(today),
            new TradingCosts(current, known.instruments()),
            current.get(BrokerSettings.FILL_SHARE));
    for (BrokerOrder order : orders) {
      boolean waits = !hasClosed || (nextDay && !today.isAfter(order.date()));
      reports.accept(waits ? Execution.unfilled(order, Status.OPEN, null) : session.fill(order));
    }
  }

  @Override
  public boolean isLive() {
    return false;
  }

  private record Session(Marks marks, Instant close, TradingCosts costs, BigDecimal fillShare) {
    Execution fill(BrokerOrder order) {
      Optional<Mark> mark = marks.find(order.asset()).filter(found -> !found.isMissing());
      if (mark.isEmpty()) {
        return Execution.unfilled(order, Status.EXPIRED, "It had no price that day.");
      }
      if (fillShare.signum() == 0) {
        return Execution.unfilled(
            order, Status.REJECTED, "The simulated broker is set to fill nothing.");
      }
      BigDecimal cost = costs.rate(order.asset());
      BigDecimal price =
          mark.get()
              .price()
              .multiply(BigDecimal.ONE.add(order.side() == Side.BUY ? cost : cost.negate()));
      boolean inFull =
          fillShare.compareTo(BigDecimal.ONE) == 0
              || order.remainder().compareTo(PARTIAL_FILL_DOLLARS_MIN) < 0;
      BigDecimal share = inFull ? BigDecimal.ONE : fillShare;
      BigDecimal notional = order.notional();
      BigDecimal quantity =
          notional == null
              ? order.asset().roundDown(order.quantity().multiply(share))
              : order.asset().divideDown(notional.multiply(share), price);
      BigDecimal amount = notional == null ? quantity.multiply(price) : notional.multiply(share);
      return new Execution(
          order.id(),
          inFull ? Status.FILLED : Status.EXPIRED,
          quantity,
          amount.stripTrailingZeros(),
          close,
          inFull ? null : "The day ended before it was filled.");
    }
  }
}
