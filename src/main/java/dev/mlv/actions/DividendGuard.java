package dev.mlv.actions;

import dev.mlv.actions.HeldDividend.Status;
import dev.mlv.controls.Settings;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.PriceDecimals;
import dev.mlv.marketdata.Closes;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.prices.announcements.ActionConfirmations;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * Keeps a large dividend out of the books until a fall in the price or a second source bears it
 * out. A false one would otherwise count in cover, and be invested and shared as a return.
 */
@Component
class DividendGuard {
  /** The share of the dividend by which the price must fall, since it also moves by itself. */
  private static final double FALL_MIN = 0.5;

  private record Doubt(Status status, String detail) {}

  private final HeldDividendLog holds;
  private final ActionConfirmations confirmations;
  private final Settings settings;

  DividendGuard(HeldDividendLog holds, ActionConfirmations confirmations, Settings settings) {
    this.holds = holds;
    this.confirmations = confirmations;
    this.settings = settings;
  }

  /** Whether an action that has fallen due may be booked. If not, it is held from now on. */
  boolean admits(RecordedAction action, MarketSnapshot known) {
    Optional<Doubt> doubt =
        isLargeDividend(action, known) ? doubt(action, known) : Optional.empty();
    doubt.ifPresent(found -> holds.hold(action.id(), found.status(), found.detail()));
    return doubt.isEmpty();
  }

  /** Judges the open holds anew, and returns the dividends that are borne out by now. */
  List<RecordedAction> resolve(MarketSnapshot known) {
    List<RecordedAction> resolved = new ArrayList<>();
    for (HeldDividendLog.Hold hold : holds.open()) {
      RecordedAction dividend = known.actions().find(hold.action()).orElseThrow();
      Doubt doubt = doubt(dividend, known).orElse(null);
      if (doubt == null) {
        holds.end(hold.action(), Status.RESOLVED, null);
        resolved.add(dividend);
      } else if (!doubt.detail().equals(hold.detail())) {
        holds.hold(hold.action(), doubt.status(), doubt.detail());
      }
    }
    return resolved;
  }

  private boolean isLargeDividend(RecordedAction action, MarketSnapshot known) {
    if (action.action().kind() != CorporateAction.Kind.DIVIDEND) {
      return false;
    }
    double limit = settings.get(ActionSettings.DIVIDEND_MAX).doubleValue();
    return limit > 0 && action.effect().cash().doubleValue() > limit * priceBefore(action, known);
  }

  private Optional<Doubt> doubt(RecordedAction dividend, MarketSnapshot known) {
    double cash = dividend.effect().cash().doubleValue();
    double before = priceBefore(dividend, known);
    double after = priceAfter(dividend, known);
    if (before - after >= FALL_MIN * cash || confirmations.of(dividend.id()).isPresent()) {
      return Optional.empty();
    }
    String size =
        String.format(
            Locale.ROOT,
            "The %s is %,.0f%% of the last price",
            dividend.describe(),
            100 * cash / before);
    if (known.lastDate().filter(last -> !last.isBefore(dividend.exDate())).isEmpty()) {
      return Optional.of(new Doubt(Status.WAITING, size + ", and waits for the day's close."));
    }
    String move =
        Double.isNaN(after)
            ? ", and the stock has had no accepted close since."
            : ", which went from %s to %s."
                .formatted(PriceDecimals.text(before), PriceDecimals.text(after));
    return Optional.of(new Doubt(Status.HELD, size + move));
  }

  /** The last price before the ex-date, in that date's shares; NaN if there is none. */
  private static double priceBefore(RecordedAction dividend, MarketSnapshot known) {
    LocalDate eve = dividend.exDate().minusDays(1);
    return known
            .mark(dividend.instrument(), eve)
            .map(mark -> mark.price().doubleValue())
            .orElse(Double.NaN)
        / known.splitRatio(dividend.instrumentId(), eve, dividend.exDate());
  }

  /** The first price from the ex-date on, in that date's shares; NaN if there is none yet. */
  private static double priceAfter(RecordedAction dividend, MarketSnapshot known) {
    Closes closes = known.closes();
    for (int day = closes.dayOnOrBefore(dividend.exDate().minusDays(1)) + 1;
        day < known.dates().size();
        day++) {
      double close = closes.close(day, dividend.instrument());
      if (!Double.isNaN(close)) {
        return close
            * known.splitRatio(dividend.instrumentId(), dividend.exDate(), known.dates().get(day));
      }
    }
    return Double.NaN;
  }
}
