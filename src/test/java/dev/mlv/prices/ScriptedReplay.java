package dev.mlv.prices;

import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.Dividend;
import dev.mlv.market.CorporateAction.Split;
import dev.mlv.market.PriceDecimals;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.Replay;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A replay with events scripted on top of the history, for days that are not yet collected. They
 * name a stock by its symbol in the history, even after a scripted change of symbol.
 */
public final class ScriptedReplay extends Replay {
  private final PriceHistory history;
  private final Map<LocalDate, Map<String, Double>> closes = new HashMap<>();
  private final List<Scaling> scalings = new ArrayList<>();
  private final List<CorporateAction> actions = new ArrayList<>();

  private record Scaling(LocalDate from, String symbol, double factor) {}

  public ScriptedReplay(PriceHistory history) {
    super(history);
    this.history = history;
  }

  /** Scripts one day's raw close. The days after it follow the history again. */
  public synchronized ScriptedReplay close(LocalDate date, String symbol, double close) {
    closes.computeIfAbsent(date, unused -> new LinkedHashMap<>()).put(symbol, close);
    return this;
  }

  /** Scripts a day on which the stock has no close. */
  public ScriptedReplay omit(LocalDate date, String symbol) {
    return close(date, symbol, Double.NaN);
  }

  /** Multiplies the stock's closes and dividends from the date on; by NaN, halts it for good. */
  public synchronized ScriptedReplay scale(LocalDate from, String symbol, double factor) {
    scalings.add(new Scaling(from, symbol, factor));
    return this;
  }

  /** Scripts a dividend, in place of any that the history has on that day. */
  public ScriptedReplay dividend(LocalDate exDate, String symbol, String cashPerShare) {
    return action(new Dividend(symbol, exDate, new BigDecimal(cashPerShare)));
  }

  public ScriptedReplay split(LocalDate exDate, String symbol, int newShares, int oldShares) {
    return action(
        new Split(symbol, exDate, BigDecimal.valueOf(newShares), BigDecimal.valueOf(oldShares)));
  }

  /** Scripts any action. Closes follow a split, and stop at a merger or a delisting. */
  public synchronized ScriptedReplay action(CorporateAction action) {
    actions.add(action);
    if (action instanceof Split split) {
      scale(action.exDate(), action.symbol(), 1 / split.ratio());
    } else if (action.effect().endsListing()) {
      scale(action.exDate(), action.symbol(), Double.NaN);
    }
    return this;
  }

  @Override
  public synchronized Map<String, Double> closesOn(LocalDate date) {
    Map<String, Double> served = super.closesOn(date);
    served.replaceAll((symbol, close) -> close * factor(symbol, date));
    served.putAll(closes.getOrDefault(date, Map.of()));
    served.values().removeIf(close -> close.isNaN());
    return served;
  }

  @Override
  public synchronized List<CorporateAction> actionsOn(LocalDate date) {
    int day = history.dayOnOrBefore(date);
    List<CorporateAction> served = new ArrayList<>();
    actions.stream().filter(a -> history.dayOnOrAfter(a.exDate()) == day).forEach(served::add);
    for (CorporateAction paid : super.actionsOn(date)) {
      String symbol = paid.symbol();
      double cash = history.dividend(day, history.asset(symbol)) * factor(symbol, date);
      if (cash > 0
          && served.stream().noneMatch(a -> a instanceof Dividend && a.symbol().equals(symbol))) {
        served.add(new Dividend(symbol, date, PriceDecimals.decimal(cash)));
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
