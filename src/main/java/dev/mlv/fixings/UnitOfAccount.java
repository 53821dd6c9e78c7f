package dev.mlv.fixings;

import dev.mlv.common.Asset;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.index.Figures;
import dev.mlv.market.PriceHistory;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Measures assets in MLV, at the published fixings and at the closes as they are stored now. */
@Service
public class UnitOfAccount {
  private static final MathContext DIGITS = new MathContext(15);

  /** Enough calendar days to reach the close that is carried into a period's first day. */
  private static final int LEAD_DAYS = 30;

  /**
   * An asset on one day.
   *
   * @param price in dollars, of a share as it traded that day
   * @param realValue the same in MLV
   * @param realReturn the log change in real value since the fixing before, allowing for splits and
   *     spin-offs but not dividends; null if it had no price then
   */
  public record RealValue(
      LocalDate date,
      BigDecimal price,
      Mark.Kind priceKind,
      BigDecimal realValue,
      @Nullable BigDecimal realReturn) {}

  /**
   * An amount of one asset in another.
   *
   * @param date of the fixing that was used
   * @param rate how much of {@code to} one unit of {@code from} is worth
   * @param result rounded down to the places in which {@code to} is booked
   */
  public record Conversion(
      LocalDate date,
      String from,
      String to,
      BigDecimal amount,
      BigDecimal rate,
      BigDecimal result) {}

  private final Fixings fixings;
  private final FixingStore store;
  private final MarketData market;
  private final TradingCalendar calendar;
  private final Clock clock;

  UnitOfAccount(
      Fixings fixings,
      FixingStore store,
      MarketData market,
      TradingCalendar calendar,
      Clock clock) {
    this.fixings = fixings;
    this.store = store;
    this.market = market;
    this.calendar = calendar;
    this.clock = clock;
  }

  /** A row for each fixing of the page on which the asset has a price, newest first. */
  public Page<RealValue> realValues(
      String label, @Nullable LocalDate from, @Nullable LocalDate to, PageRequest request) {
    MarketSnapshot known = market.snapshot();
    Asset asset =
        market
            .labels()
            .find(label)
            .filter(found -> !found.equals(Coin.MLV))
            .orElseThrow(() -> Refusal.notFound("instrument " + label));
    Page<FixingSummary> page = fixings.list(from, to, request);
    List<FixingSummary> days = new ArrayList<>(page.items());
    if (days.isEmpty()) {
      return new Page<>(List.of(), null);
    }
    LocalDate oldest = days.get(days.size() - 1).date();
    store.last(oldest.minusDays(1)).ifPresent(days::add);
    List<String> stocks =
        asset.equals(Currency.USD)
            ? List.of()
            : List.of(known.labels(days.get(0).date()).of(asset));
    PriceHistory history = known.history(stocks, oldest.minusDays(LEAD_DAYS), days.get(0).date());
    List<RealValue> rows = new ArrayList<>();
    for (int i = 0; i < page.items().size(); i++) {
      FixingSummary day = days.get(i);
      double growth =
          i + 1 < days.size()
              ? adjusted(history, day) / adjusted(history, days.get(i + 1))
              : Double.NaN;
      mark(known, asset, day.date()).ifPresent(mark -> rows.add(row(day, mark, growth)));
    }
    return new Page<>(rows, page.next());
  }

  /** Converts at the last fixing on or before the date, or at the last of all without one. */
  public Conversion convert(BigDecimal amount, String from, String to, @Nullable LocalDate date) {
    if (date != null && date.isAfter(calendar.dateOf(clock.instant()))) {
      throw Refusal.unacceptable("no-fixing", "date", date + " has not come yet.");
    }
    LocalDate baseDate = fixings.baseDate().orElseThrow(() -> Refusal.notFound("fixing yet"));
    FixingSummary fixing =
        store
            .last(date)
            .orElseThrow(
                () ->
                    Refusal.unacceptable(
                        "no-fixing", "date", "The MLV begins on " + baseDate + "."));
    MarketSnapshot known = market.snapshot();
    BigDecimal fromPrice = dollars(known, fixing, "from", from);
    BigDecimal toPrice = dollars(known, fixing, "to", to);
    BigDecimal result =
        market.labels().find(to).orElseThrow().divideDown(amount.multiply(fromPrice), toPrice);
    return new Conversion(
        fixing.date(), from, to, amount, fromPrice.divide(toPrice, DIGITS), result);
  }

  private BigDecimal dollars(
      MarketSnapshot known, FixingSummary fixing, String field, String label) {
    if (label.equals(Coin.MLV.code())) {
      return fixing.price();
    }
    String message = label + " has no price on " + fixing.date() + ".";
    return market
        .labels()
        .find(label)
        .flatMap(asset -> mark(known, asset, fixing.date()))
        .orElseThrow(() -> Refusal.unacceptable("no-price", field, message))
        .price();
  }

  private static Optional<Mark> mark(MarketSnapshot known, Asset asset, LocalDate date) {
    return known.marks(date).find(asset).filter(mark -> mark.kind() != Mark.Kind.STALE);
  }

  /** The real value of one of the last day's shares of the history's last asset. */
  private static double adjusted(PriceHistory history, FixingSummary fixing) {
    int day = history.dayOnOrBefore(fixing.date());
    double close = day < 0 ? Double.NaN : history.close(day, history.symbols().size() - 1);
    return close / fixing.price().doubleValue();
  }

  private static RealValue row(FixingSummary fixing, Mark mark, double growth) {
    return new RealValue(
        fixing.date(),
        mark.price(),
        mark.kind(),
        mark.price().divide(fixing.price(), DIGITS),
        Double.isNaN(growth) ? null : Figures.of(Math.log(growth)));
  }
}
