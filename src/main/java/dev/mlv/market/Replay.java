package dev.mlv.market;

import dev.mlv.market.CorporateAction.CashMerger;
import dev.mlv.market.CorporateAction.Delisting;
import dev.mlv.market.CorporateAction.Dividend;
import dev.mlv.market.CorporateAction.Split;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Serves a history one day at a time, as the only source of closes. Registered as a bean, its dates
 * are the calendar and its moves are never held.
 *
 * <p>Events can be scripted on top of the history, for days that are not yet collected. They name a
 * stock by its symbol in the history, even after a scripted change of symbol.
 */
public final class Replay {
  private final PriceHistory history;
  private final Map<LocalDate, Map<String, Double>> closes = new HashMap<>();
  private final List<Scaling> scalings = new ArrayList<>();
  private final List<CorporateAction> actions = new ArrayList<>();

  private record Scaling(LocalDate from, String symbol, double factor) {}

  public Replay(PriceHistory history) {
    this.history = history;
  }

  public List<LocalDate> dates() {
    return history.dates();
  }

  /** Scripts one day's raw close. The days after it follow the history again. */
  public synchronized Replay close(LocalDate date, String symbol, double close) {
    closes.computeIfAbsent(date, unused -> new LinkedHashMap<>()).put(symbol, close);
    return this;
  }

  /** Scripts a day on which the stock has no close. */
  public Replay omit(LocalDate date, String symbol) {
    return close(date, symbol, Double.NaN);
  }

  /** Multiplies the stock's closes and dividends from the date on; by NaN, halts it for good. */
  public synchronized Replay scale(LocalDate from, String symbol, double factor) {
    scalings.add(new Scaling(from, symbol, factor));
    return this;
  }

  /** Scripts a dividend, in place of any that the history has on that day. */
  public Replay dividend(LocalDate exDate, String symbol, String cashPerShare) {
    return action(new Dividend(symbol, exDate, new BigDecimal(cashPerShare)));
  }

  public Replay split(LocalDate exDate, String symbol, int newShares, int oldShares) {
    return action(
        new Split(symbol, exDate, BigDecimal.valueOf(newShares), BigDecimal.valueOf(oldShares)));
  }

  /** Scripts any action. Closes follow a split, and stop at a cash merger or a delisting. */
  public synchronized Replay action(CorporateAction action) {
    actions.add(action);
    if (action instanceof Split split) {
      scale(action.exDate(), action.symbol(), 1 / split.ratio());
    } else if (action instanceof CashMerger || action instanceof Delisting) {
      scale(action.exDate(), action.symbol(), Double.NaN);
    }
    return this;
  }

  /** Whether the date lies between the first day and the last. */
  boolean spans(LocalDate date) {
    return history.dayOnOrBefore(date) >= 0 && history.dayOnOrAfter(date) < dates().size();
  }

  boolean has(LocalDate date) {
    return spans(date) && dates().get(history.dayOnOrBefore(date)).equals(date);
  }

  synchronized Map<String, Double> closesOn(LocalDate date) {
    int day = history.dayOnOrBefore(date);
    Map<String, Double> served = new LinkedHashMap<>();
    for (int asset = 1; asset < history.symbols().size(); asset++) {
      if (history.isQuoted(day, asset)) {
        String symbol = history.symbols().get(asset);
        served.put(symbol, history.close(day, asset) * factor(symbol, date));
      }
    }
    served.putAll(closes.getOrDefault(date, Map.of()));
    served.values().removeIf(close -> close.isNaN());
    return served;
  }

  synchronized List<CorporateAction> actionsOn(LocalDate date) {
    int day = history.dayOnOrBefore(date);
    List<CorporateAction> served = new ArrayList<>();
    actions.stream().filter(a -> history.dayOnOrAfter(a.exDate()) == day).forEach(served::add);
    for (int asset = 1; asset < history.symbols().size(); asset++) {
      String symbol = history.symbols().get(asset);
      double cash = history.dividend(day, asset) * factor(symbol, date);
      if (cash > 0
          && served.stream().noneMatch(a -> a instanceof Dividend && a.symbol().equals(symbol))) {
        served.add(new Dividend(symbol, date, Prices.decimal(cash)));
      }
    }
    return served;
  }

  private double factor(String symbol, LocalDate date) {
    double factor = 1;
    for (Scaling scaling : scalings) {
      if (scaling.symbol().equals(symbol) && !scaling.from().isAfter(date)) {
        factor *= scaling.factor();
      }
    }
    return factor;
  }
}
