package dev.mlv.fixings.live;

import dev.mlv.common.Coded;
import dev.mlv.common.Currency;
import dev.mlv.fixings.PublishedFixing;
import dev.mlv.index.BasketReturn;
import dev.mlv.index.Figures;
import dev.mlv.marketdata.MarketSnapshot;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The members' intraday prices on one date: the newest good one of each, and any that is held. */
final class IntradayPrices {
  /** Two sources see a falling stock at different moments, so they need only roughly agree. */
  private static final double AGREEMENT = 0.05;

  /** How a price stands with the guard. */
  enum Status implements Coded {
    ACCEPTED,
    /** Beyond the limit, and not used. */
    HELD,
    /** Beyond the limit, but a second source or an administrator vouches for it. */
    CONFIRMED
  }

  /** The price of a share as it trades on the date of these prices. */
  record Quote(String symbol, double price, Instant observedAt, String source, Status status) {
    Quote with(Status newStatus) {
      return new Quote(symbol, price, observedAt, source, newStatus);
    }

    boolean isNear(Quote other) {
      return Math.abs(price / other.price - 1) <= AGREEMENT;
    }
  }

  private final PublishedFixing fixing;
  private final LocalDate date;
  private final Map<String, Quote> good = new HashMap<>();
  private final Map<String, Quote> held = new TreeMap<>();

  IntradayPrices(PublishedFixing fixing, LocalDate date, List<Quote> quotes) {
    this.fixing = fixing;
    this.date = date;
    quotes.forEach(q -> (q.status() == Status.HELD ? held : good).put(q.symbol(), q));
  }

  LocalDate fixingDate() {
    return fixing.date();
  }

  LocalDate date() {
    return date;
  }

  List<Quote> quotes() {
    return Stream.concat(good.values().stream(), held.values().stream()).toList();
  }

  Map<String, Double> goodPrices() {
    Map<String, Double> prices = new HashMap<>();
    good.forEach((symbol, quote) -> prices.put(symbol, quote.price()));
    return prices;
  }

  List<String> heldSymbols() {
    return List.copyOf(held.keySet());
  }

  /** Whether a newer price of that symbol has come already. */
  boolean isLate(String symbol, Instant observedAt) {
    Quote known = good.get(symbol);
    return known != null && known.observedAt().isAfter(observedAt);
  }

  /** Takes a price that moved within the limit, or one that has been vouched for. */
  void accept(Quote quote) {
    good.put(quote.symbol(), quote);
    held.remove(quote.symbol());
  }

  /** Holds a price that moved beyond the limit, unless what is known bears it out. */
  boolean acceptOrHold(Quote quote) {
    Quote known = good.get(quote.symbol());
    Quote waiting = held.get(quote.symbol());
    boolean continues = known != null && known.status() == Status.CONFIRMED && quote.isNear(known);
    boolean seconds =
        waiting != null && !waiting.source().equals(quote.source()) && quote.isNear(waiting);
    if (continues || seconds) {
      accept(quote.with(Status.CONFIRMED));
    } else {
      held.put(quote.symbol(), quote.with(Status.HELD));
    }
    return continues || seconds;
  }

  Optional<Quote> held(String symbol) {
    return Optional.ofNullable(held.get(symbol));
  }

  /** The value at the good prices, if there are any. A member without one stays at its close. */
  Optional<LiveValue> value(MarketSnapshot market, Duration freshFor) {
    Optional<Instant> newest =
        good.values().stream().map(Quote::observedAt).max(Comparator.naturalOrder());
    return newest.map(observedAt -> value(market, observedAt, observedAt.minus(freshFor)));
  }

  private LiveValue value(MarketSnapshot market, Instant observedAt, Instant freshFrom) {
    BasketReturn basket = new BasketReturn();
    // The dollar's price is always known.
    double fresh = fixing.weights().getOrDefault(Currency.USD.code(), 0.0);
    for (var entry : fixing.membersOn(market, date).entrySet()) {
      PublishedFixing.Member member = entry.getValue();
      Quote quote = good.get(entry.getKey());
      if (quote == null) {
        basket.add(member.weight(), member.close(), member.close());
      } else {
        double shares = market.splitRatio(fixing.assetOf(member, market), member.closeDate(), date);
        basket.add(member.weight(), member.close(), shares * quote.price());
        fresh += quote.observedAt().isBefore(freshFrom) ? 0 : member.weight();
      }
    }
    return new LiveValue(
        Figures.grown(fixing.price(), basket.log()),
        observedAt,
        Figures.of(fresh),
        true,
        fixing.date(),
        fixing.price());
  }
}
