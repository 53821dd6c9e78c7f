package dev.mlv.marketdata;

import dev.mlv.common.Failure;
import dev.mlv.market.NyseRules;
import dev.mlv.market.Replay;
import dev.mlv.marketdata.MarketChange.Amendment;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/**
 * Which days are trading days, and when each closes.
 *
 * <p>Within the stored history, the stored days are. Beyond it an operator's amendment decides,
 * then the replay's dates if there is one, and then the exchange's rules.
 */
@Service
public class TradingCalendar {
  public static final ZoneId ZONE = NyseRules.ZONE;

  private static final int SEARCH_DAYS_MAX = 3660;

  private final MarketData market;
  private final Optional<Replay> replay;

  TradingCalendar(MarketData market, Optional<Replay> replay) {
    this.market = market;
    this.replay = replay;
  }

  public boolean isTradingDay(LocalDate date) {
    return isTradingDay(market.snapshot(), date);
  }

  /** When the exchange closes that day; for a day without trading, the usual hour. */
  public Instant closeOf(LocalDate date) {
    return closeOf(market.snapshot(), date);
  }

  /** The first trading day after the date. */
  public LocalDate next(LocalDate date) {
    return onOrAfter(date.plusDays(1));
  }

  /** The date if it is a trading day, else the next one: a day may be declared a holiday late. */
  public LocalDate onOrAfter(LocalDate date) {
    MarketSnapshot known = market.snapshot();
    return search(date, 1, day -> isTradingDay(known, day));
  }

  /** The last trading day before the date. */
  public LocalDate previous(LocalDate date) {
    MarketSnapshot known = market.snapshot();
    return search(date.minusDays(1), -1, day -> isTradingDay(known, day));
  }

  /** The first trading day whose close lies strictly after the instant. */
  public LocalDate firstCloseAfter(Instant instant) {
    return firstCloseAfter(market.snapshot(), instant);
  }

  public LocalDate firstCloseAfter(MarketSnapshot known, Instant instant) {
    return search(
        dateOf(instant),
        1,
        day -> isTradingDay(known, day) && closeOf(known, day).isAfter(instant));
  }

  /** The last trading day that has closed at the instant. */
  public LocalDate lastClosedAt(Instant instant) {
    return previous(firstCloseAfter(instant));
  }

  /** The date at the exchange. */
  public LocalDate dateOf(Instant instant) {
    return dateAtExchange(instant);
  }

  public static LocalDate dateAtExchange(Instant instant) {
    return LocalDate.ofInstant(instant, ZONE);
  }

  public boolean isTradingDay(MarketSnapshot known, LocalDate date) {
    List<LocalDate> stored = known.dates();
    int before = known.closes().dayOnOrBefore(date);
    if (before >= 0 && !date.isAfter(stored.get(stored.size() - 1))) {
      return stored.get(before).equals(date);
    }
    return isScheduled(known, date);
  }

  /** Whether it should be a trading day, whatever is stored. */
  public boolean isScheduled(MarketSnapshot known, LocalDate date) {
    Optional<Amendment> amendment = known.amendment(date);
    if (amendment.isPresent()) {
      return amendment.get().closesAt().isPresent();
    }
    return replay.filter(r -> r.spans(date)).map(r -> r.has(date)).orElse(NyseRules.isOpen(date));
  }

  public Instant closeOf(MarketSnapshot known, LocalDate date) {
    LocalTime time =
        known.amendment(date).flatMap(Amendment::closesAt).orElse(NyseRules.closingTime(date));
    return date.atTime(time).atZone(ZONE).toInstant();
  }

  private static LocalDate search(LocalDate from, int step, Predicate<LocalDate> wanted) {
    return Stream.iterate(from, day -> day.plusDays(step))
        .limit(SEARCH_DAYS_MAX)
        .filter(wanted)
        .findFirst()
        .orElseThrow(() -> new Failure("The calendar has no trading day near " + from + "."));
  }
}
