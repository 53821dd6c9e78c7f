package dev.mlv.trading.brokers;

import dev.mlv.common.Asset;
import dev.mlv.common.Assets;
import dev.mlv.common.Failure;
import dev.mlv.common.Fields;
import dev.mlv.common.InstrumentId;
import dev.mlv.instruments.Instruments;
import dev.mlv.ledger.Holdings;
import dev.mlv.market.AssetClass;
import dev.mlv.market.InstrumentTerms;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.portfolio.Side;
import dev.mlv.trading.brokers.AlpacaClient.Order;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrder.Status;
import dev.mlv.trading.orders.Execution;
import dev.mlv.trading.orders.LostOrder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Trades through Alpaca. Our id is its client order id, which it accepts only once. */
final class AlpacaBroker implements Broker {
  /** Enough for a day's orders. One that is further back is looked up by itself. */
  private static final int POLL_PAGES_MAX = 4;

  private static final int SEARCH_PAGES_MAX = 100;

  private static final String NOT_A_STOCK =
      "Alpaca trades only US stocks and funds, and %s is neither. Name a fund for it in portfolio.held-as.";

  private final AlpacaClient alpaca;
  private final MarketData market;

  AlpacaBroker(AlpacaClient alpaca, MarketData market) {
    this.alpaca = alpaca;
    this.market = market;
  }

  @Override
  public void execute(List<BrokerOrder> orders, LocalDate today, Consumer<Execution> reports) {
    try {
      Set<String> open =
          orders.stream()
              .filter(o -> o.status() == Status.OPEN)
              .map(BrokerOrder::id)
              .collect(Collectors.toSet());
      Map<String, Order> listed = recent(POLL_PAGES_MAX, found -> found.keySet().containsAll(open));
      List<BrokerOrder> unlisted = new ArrayList<>();
      for (BrokerOrder order : orders) {
        Order theirs = listed.get(order.id());
        if (theirs == null) {
          unlisted.add(order);
        } else {
          reports.accept(execution(order, theirs));
        }
      }
      Instruments instruments = market.snapshot().instruments();
      for (BrokerOrder order : unlisted) {
        if (order.status() == Status.OPEN) {
          reports.accept(lookUp(order, "Alpaca has no such order."));
        } else if (!isUsStock(order.asset(), instruments)) {
          reports.accept(
              Execution.unfilled(order, Status.REJECTED, NOT_A_STOCK.formatted(order.symbol())));
        } else if (orders.stream().noneMatch(other -> wouldCross(order, other))) {
          reports.accept(place(order));
        }
      }
    } catch (AlpacaClient.RateLimited expected) {
      // A day's orders take a few minutes' worth of calls. The next round carries on from here.
    }
  }

  @Override
  public Optional<Holdings> positions() {
    Map<String, BigDecimal> shares = new TreeMap<>();
    MarketSnapshot known = market.snapshot();
    for (AlpacaClient.Position position : alpaca.positions()) {
      BigDecimal quantity =
          "short".equals(position.side()) ? position.qty().abs().negate() : position.qty();
      String symbol = ourSymbol(position.symbol(), known);
      shares.merge(symbol, Assets.roundDown(symbol, quantity), BigDecimal::add);
    }
    return Optional.of(Holdings.of(shares));
  }

  @Override
  public List<LostOrder> lostOrders(Function<List<String>, Set<String>> known) {
    // Only orders after the newest one that the database knows can have been lost.
    Map<String, Order> ours =
        recent(SEARCH_PAGES_MAX, found -> !known.apply(List.copyOf(found.keySet())).isEmpty());
    ours.keySet().removeAll(known.apply(List.copyOf(ours.keySet())));
    MarketSnapshot symbols = market.snapshot();
    return ours.values().stream()
        .map(
            o ->
                new LostOrder(
                    o.clientOrderId(),
                    ourSymbol(o.symbol(), symbols),
                    o.side().equals("buy") ? Side.BUY : Side.SELL,
                    shares(o),
                    dollars(o)))
        .toList();
  }

  /** Our orders by id, from the newest back, until there are enough or no more. */
  private Map<String, Order> recent(int pagesMax, Predicate<Map<String, Order>> isEnough) {
    Map<String, Order> found = new LinkedHashMap<>();
    Instant before = null;
    for (int pages = 0; pages < pagesMax; pages++) {
      List<Order> page = alpaca.orders(before);
      page.stream()
          .filter(order -> order.clientOrderId().startsWith(BrokerOrder.ID_PREFIX + "_"))
          .forEach(order -> found.put(order.clientOrderId(), order));
      if (page.size() < AlpacaClient.PAGE_SIZE || isEnough.test(found)) {
        break;
      }
      // The bound is exclusive, and orders can share an instant.
      before = page.get(page.size() - 1).submittedAt().plus(1, ChronoUnit.MICROS);
    }
    return found;
  }

  private Execution place(BrokerOrder order) {
    BigDecimal notional = order.notional();
    AlpacaClient.Placement placement =
        alpaca.place(
            new AlpacaClient.NewOrder(
                order.id(),
                Instruments.spelled(order.symbol(), '.'),
                order.side().code(),
                notional == null ? order.quantity().stripTrailingZeros().toPlainString() : null,
                notional == null ? null : notional.toPlainString(),
                "market",
                "day"));
    Order accepted = placement.order();
    // A repeated id is refused with the same code as bad input, so only a look-up tells them apart.
    return accepted != null ? execution(order, accepted) : lookUp(order, placement.refusal());
  }

  private Execution lookUp(BrokerOrder order, String reasonIfUnknown) {
    return alpaca
        .find(order.id())
        .map(theirs -> execution(order, theirs))
        .orElseGet(() -> Execution.unfilled(order, Status.REJECTED, reasonIfUnknown));
  }

  /** Nothing else may be sent, since its symbol may be the ticker of some unrelated stock. */
  private static boolean isUsStock(Asset asset, Instruments instruments) {
    if (!(asset instanceof InstrumentId id)) {
      return false;
    }
    InstrumentTerms terms = instruments.terms(id.number());
    return terms.currency().equals(Assets.USD)
        && (terms.assetClass().equals(AssetClass.EQUITY) || terms.exchange() != null);
  }

  /** One account may not buy and sell a stock at once, so the later order waits for the earlier. */
  private static boolean wouldCross(BrokerOrder order, BrokerOrder other) {
    return other.side() != order.side()
        && other.symbol().equals(order.symbol())
        && (other.status() == Status.OPEN || other.serial() < order.serial());
  }

  private static Execution execution(BrokerOrder order, Order theirs) {
    Status status =
        switch (theirs.status()) {
          case "filled" -> Status.FILLED;
          case "expired" -> Status.EXPIRED;
          case "rejected" -> Status.REJECTED;
          case "canceled", "replaced" -> Status.CANCELLED;
          default -> Status.OPEN;
        };
    String reason =
        status.isFinal() && status != Status.FILLED
            ? "Alpaca reports it " + theirs.status() + "."
            : null;
    if (shares(theirs).signum() == 0) {
      return Execution.unfilled(order, status, reason);
    }
    // The average price is rounded, which can put a purchase a little above what it really cost.
    BigDecimal amount =
        order.notional() == null ? dollars(theirs) : dollars(theirs).min(order.notional());
    Instant at =
        Objects.requireNonNullElse(
            theirs.filledAt(),
            Objects.requireNonNullElse(theirs.updatedAt(), theirs.submittedAt()));
    return new Execution(order.id(), status, shares(theirs), amount, at, reason);
  }

  private static BigDecimal shares(Order order) {
    return Assets.roundDown(
        order.symbol(), Objects.requireNonNullElse(order.filledQty(), BigDecimal.ZERO));
  }

  private static BigDecimal dollars(Order order) {
    BigDecimal price = order.filledAvgPrice();
    if (price == null && shares(order).signum() != 0) {
      throw new Failure(
          "Alpaca reports a fill without a price, for the order "
              + Fields.oneLine(order.clientOrderId(), 128)
              + ".");
    }
    return shares(order)
        .multiply(Objects.requireNonNullElse(price, BigDecimal.ZERO))
        .setScale(2, RoundingMode.HALF_EVEN);
  }

  private static String ourSymbol(String symbol, MarketSnapshot known) {
    return known.instruments().spelling(Fields.oneLine(symbol, 40));
  }
}
