package dev.mlv.market;

import dev.mlv.market.CorporateAction.Dividend;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Serves a history one day at a time, as the only source of closes. Registered as a bean, its dates
 * are the calendar and its moves are never held.
 */
public class Replay {
  private final PriceHistory history;

  public Replay(PriceHistory history) {
    this.history = history;
  }

  public List<LocalDate> dates() {
    return history.dates();
  }

  /** Whether the date lies between the first day and the last. */
  public boolean spans(LocalDate date) {
    return history.dayOnOrBefore(date) >= 0 && history.dayOnOrAfter(date) < dates().size();
  }

  public boolean has(LocalDate date) {
    return spans(date) && dates().get(history.dayOnOrBefore(date)).equals(date);
  }

  public Map<String, Double> closesOn(LocalDate date) {
    int day = history.dayOnOrBefore(date);
    Map<String, Double> served = new LinkedHashMap<>();
    for (int asset = 1; asset < history.symbols().size(); asset++) {
      if (history.isQuoted(day, asset)) {
        served.put(history.symbols().get(asset), history.close(day, asset));
      }
    }
    return served;
  }

  public List<CorporateAction> actionsOn(LocalDate date) {
    int day = history.dayOnOrBefore(date);
    List<CorporateAction> served = new ArrayList<>();
    for (int asset = 1; asset < history.symbols().size(); asset++) {
      double cash = history.dividend(day, asset);
      if (cash > 0) {
        served.add(new Dividend(history.symbols().get(asset), date, PriceDecimals.decimal(cash)));
      }
    }
    return served;
  }
}
