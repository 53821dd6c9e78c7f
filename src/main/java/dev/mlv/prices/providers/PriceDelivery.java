package dev.mlv.prices.providers;

import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.Dividend;
import dev.mlv.market.CorporateAction.Split;
import dev.mlv.market.FileContents;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceSeries;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Closes in dollars and corporate actions, from a provider or from files.
 *
 * @param notes what an operator should know, though asking again would not change it
 * @param faults why something is missing that a later request may bring
 */
public record PriceDelivery(
    List<PriceSeries> series,
    List<CorporateAction> actions,
    List<String> notes,
    List<String> faults) {

  public static PriceDelivery of(FileContents contents) {
    var delivery = new PriceDeliveryBuilder();
    delivery.addFiles(contents, LocalDate.MAX);
    return delivery.build();
  }

  /** A history's dividends and quoted closes up to a date. Closes carried forward are left out. */
  public static PriceDelivery of(PriceHistory history, LocalDate through) {
    var delivery = new PriceDeliveryBuilder();
    new HistoryTransposer(history, through).addTo(delivery);
    return delivery.build();
  }

  /** The closes of a period by date and symbol. Where two series overlap, the later one counts. */
  public NavigableMap<LocalDate, Map<String, Double>> closes(LocalDate from, LocalDate through) {
    NavigableMap<LocalDate, Map<String, Double>> closes = new TreeMap<>();
    for (PriceSeries one : series) {
      for (int i = one.size() - 1; i >= 0 && !one.date(i).isBefore(from); i--) {
        if (!one.date(i).isAfter(through)) {
          closes
              .computeIfAbsent(one.date(i), unused -> new LinkedHashMap<>())
              .put(one.symbol(), one.close(i));
        }
      }
    }
    return closes;
  }

  /**
   * What a backfill takes: these symbols' closes, and their splits and dividends of the period.
   * Other actions are left out, because an old merger or change of symbol may belong to another
   * company that had the symbol then.
   */
  public PriceDelivery historyOf(List<String> symbols, LocalDate from, LocalDate through) {
    return new PriceDelivery(
        series.stream().filter(one -> symbols.contains(one.symbol())).toList(),
        actions.stream()
            .filter(action -> action instanceof Split || action instanceof Dividend)
            .filter(action -> symbols.contains(action.symbol()))
            .filter(action -> !action.exDate().isBefore(from) && !action.exDate().isAfter(through))
            .toList(),
        notes,
        faults);
  }
}
