package dev.mlv.fixings;

import dev.mlv.instruments.Instruments;
import dev.mlv.market.AssetClass;
import dev.mlv.market.calendars.EcbRules;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.providers.EarlyCutOffs;
import dev.mlv.universe.DecidedDays;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * The days on which orders are priced, and until when each takes them. Nobody may deal on a price
 * that is known, so the cut-off comes before the earliest price of its valuation, and no order is
 * priced on a day when much of the basket has only its old price.
 */
@Service
public class CutOffs implements DecidedDays, EarlyCutOffs {
  /** Orders wait while markets with more of the weight than this are shut. */
  private static final double SHUT_WEIGHT_MAX = 0.10;

  private static final int SEARCH_DAYS_MAX = 30;

  /**
   * What the latest fixing says of the days after it.
   *
   * @param earlyFrom the first day that has the ECB's cut-off; {@link LocalDate#MAX} if none has
   * @param waitsFrom the first day from which orders wait on the ECB's holidays; likewise
   */
  private record Basis(long marketVersion, LocalDate earlyFrom, LocalDate waitsFrom) {}

  private final FixingStore store;
  private final MarketData market;
  private final TradingCalendar calendar;
  private final Clock clock;

  /** Every order asks, so this is kept from a fixing until the market next changes. */
  private volatile @Nullable Basis lastRead;

  CutOffs(FixingStore store, MarketData market, TradingCalendar calendar, Clock clock) {
    this.store = store;
    this.market = market;
    this.calendar = calendar;
    this.clock = clock;
  }

  /** From this instant no order can be placed for the date's valuation, or cancelled. */
  public Instant of(LocalDate date) {
    return of(market.snapshot(), date);
  }

  @Override
  public boolean precedesEcb(MarketSnapshot known, LocalDate date) {
    return !date.isBefore(basis(known).earlyFrom());
  }

  /** The valuation that prices an order placed at the instant. */
  public LocalDate valuationFor(Instant instant) {
    MarketSnapshot known = market.snapshot();
    LocalDate first = calendar.firstCloseAfter(known, instant);
    return onOrAfter(known, of(known, first).isAfter(instant) ? first : calendar.next(first));
  }

  /** Whether orders are priced on the trading day. */
  public boolean isDealingDay(LocalDate date) {
    return isDealingDay(market.snapshot(), date);
  }

  /** The date if orders are priced on it, else the next day on which they are. */
  public LocalDate onOrAfter(LocalDate date) {
    return onOrAfter(market.snapshot(), calendar.onOrAfter(date));
  }

  /** The first day after the date on which orders are priced. */
  public LocalDate next(LocalDate date) {
    return onOrAfter(date.plusDays(1));
  }

  /** The last day before the date on which orders are priced. */
  public LocalDate previous(LocalDate date) {
    return search(market.snapshot(), calendar.previous(date), calendar::previous);
  }

  @Override
  public boolean anyReachedFrom(LocalDate from) {
    return store
        .lastDate()
        .map(calendar::next)
        .filter(unfixed -> isPastCutOff(from.isAfter(unfixed) ? from : unfixed))
        .isPresent();
  }

  @Override
  public boolean isPastCutOff(LocalDate date) {
    return store.lastDate().isPresent() && !of(date).isAfter(clock.instant());
  }

  private Instant of(MarketSnapshot known, LocalDate date) {
    Instant close = calendar.closeOf(known, date);
    return precedesEcb(known, date)
        ? Collections.min(List.of(close, EcbRules.beforeObservation(date)))
        : close;
  }

  private boolean isDealingDay(MarketSnapshot known, LocalDate date) {
    return date.isBefore(basis(known).waitsFrom()) || EcbRules.isOpen(date);
  }

  private LocalDate onOrAfter(MarketSnapshot known, LocalDate tradingDay) {
    return search(known, tradingDay, calendar::next);
  }

  private LocalDate search(
      MarketSnapshot known, LocalDate tradingDay, UnaryOperator<LocalDate> step) {
    return Stream.iterate(tradingDay, step)
        .limit(SEARCH_DAYS_MAX)
        .filter(day -> isDealingDay(known, day))
        .findFirst()
        .orElseThrow();
  }

  private Basis basis(MarketSnapshot known) {
    Basis basis = lastRead;
    if (basis != null && basis.marketVersion() == known.version()) {
      return basis;
    }
    Optional<FixingSummary> latest = store.last(null);
    if (latest.isEmpty()) {
      return new Basis(known.version(), LocalDate.MAX, LocalDate.MAX);
    }
    basis = read(known, store.whole(latest.get()));
    // A day that is collected and not yet fixed will get its fixing with no change to the market.
    lastRead = known.lastDate().equals(latest.map(FixingSummary::date)) ? basis : null;
    return basis;
  }

  /**
   * A coin without budgets keeps the exchange's close, until the budgets it has announced can
   * start.
   */
  private static Basis read(MarketSnapshot known, PublishedFixing fixing) {
    Instruments instruments = known.instruments();
    BudgetCourse course = fixing.summary().course();
    LocalDate stepsFrom = Objects.requireNonNullElse(course.from(), LocalDate.MAX);
    if (IntStream.range(0, instruments.count()).noneMatch(instruments::followsEcb)) {
      return new Basis(known.version(), LocalDate.MAX, LocalDate.MAX);
    }
    double ecbWeight =
        fixing.weights(known).entrySet().stream()
            .filter(member -> instruments.followsEcb(instruments.pricing(member.getKey())))
            .mapToDouble(Map.Entry::getValue)
            .sum();
    // A step of the budgets may fall on a holiday, so what is announced counts from the notice's
    // end.
    boolean willWait = course.target().share(AssetClass.CURRENCY).doubleValue() > SHUT_WEIGHT_MAX;
    return new Basis(
        known.version(),
        course.inForce().isEmpty() ? stepsFrom : LocalDate.MIN,
        ecbWeight > SHUT_WEIGHT_MAX ? LocalDate.MIN : willWait ? stepsFrom : LocalDate.MAX);
  }
}
