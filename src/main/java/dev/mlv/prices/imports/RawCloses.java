package dev.mlv.prices.imports;

import dev.mlv.market.CorporateAction.Split;
import dev.mlv.market.PriceSeries;
import dev.mlv.prices.announcements.ActionRecorder;
import java.util.ArrayList;
import java.util.List;

/** Undoes the splits that a series comes adjusted for, since the store adjusts on reading. */
final class RawCloses {
  private final List<Split> undone = new ArrayList<>();

  /** {@code splits} are those known for the symbol; one split may be listed more than once. */
  RawCloses(PriceSeries series, List<Split> splits) {
    for (Split split : splits) {
      boolean listed = undone.stream().anyMatch(s -> ActionRecorder.isSameEvent(s, split));
      if (!listed && series.isAdjustedFor(split.exDate(), split.ratio())) {
        undone.add(split);
      }
    }
  }

  /** What turns the series' close or dividend of that day into the amount quoted at the time. */
  double factor(int epochDay) {
    double factor = 1;
    for (int i = 0; i < undone.size(); i++) {
      if (undone.get(i).exDate().toEpochDay() > epochDay) {
        factor *= undone.get(i).ratio();
      }
    }
    return factor;
  }
}
