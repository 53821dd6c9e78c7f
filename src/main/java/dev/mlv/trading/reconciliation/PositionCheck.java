package dev.mlv.trading.reconciliation;

import dev.mlv.ledger.Holdings;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One comparison of the broker's shares with the books'.
 *
 * @param date the latest trading day at the time
 * @param compared how many stocks; those with an order outstanding are left out
 */
public record PositionCheck(LocalDate date, Instant at, int compared, List<Mismatch> breaks) {
  /** Brokers' statements round fractions of a share. */
  private static final BigDecimal TOLERANCE = new BigDecimal("0.0001");

  /** A stock of which the broker and the books hold different amounts. */
  public record Mismatch(String symbol, BigDecimal books, BigDecimal broker) {}

  /** Both sides are shares by label, since the broker may hold a stock that we do not know. */
  static PositionCheck compare(
      LocalDate date, Instant at, Holdings books, Holdings broker, Set<String> beingTraded) {
    List<String> stocks =
        Stream.concat(books.assets().stream(), broker.assets().stream())
            .filter(symbol -> !beingTraded.contains(symbol))
            .distinct()
            .sorted()
            .toList();
    List<Mismatch> breaks =
        stocks.stream()
            .map(symbol -> new Mismatch(symbol, books.get(symbol), broker.get(symbol)))
            .filter(found -> found.books().subtract(found.broker()).abs().compareTo(TOLERANCE) > 0)
            .toList();
    return new PositionCheck(date, at, stocks.size(), breaks);
  }
}
