package dev.mlv.market;

import dev.mlv.market.CorporateAction.Split;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Undoes the splits that a series comes adjusted for, since the store adjusts on reading. */
final class RawCloses {
  /** A split below five for four is lost in a day's ordinary move. */
  private static final double VISIBLE_LOG_RATIO_MIN = Math.log(1.249);

  private final List<Split> undone = new ArrayList<>();

  /** {@code splits} are those known for the symbol; one split may be listed more than once. */
  RawCloses(PriceSeries series, List<Split> splits) {
    for (Split split : splits) {
      boolean listed = undone.stream().anyMatch(s -> ActionRecorder.isSameEvent(s, split));
      if (!listed && isAdjustedFor(series, split)) {
        undone.add(split);
      }
    }
  }

  /** Whether the closes on either side of a split plainly show no trace of it. */
  static boolean runSmoothlyAcross(Split split, double before, double after) {
    double move = Math.log(after / before);
    double ratio = Math.log(split.ratio());
    return Math.abs(ratio) > VISIBLE_LOG_RATIO_MIN && Math.abs(move) < Math.abs(move + ratio);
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

  /** The closes decide where they can, and otherwise what the file says of itself. */
  private static boolean isAdjustedFor(PriceSeries series, Split split) {
    LocalDate exDate = split.exDate();
    int after = 0;
    while (after < series.size() && series.epochDay(after) < exDate.toEpochDay()) {
      after++;
    }
    if (after == 0 || after == series.size()) {
      return false;
    }
    if (Math.abs(Math.log(split.ratio())) > VISIBLE_LOG_RATIO_MIN) {
      return runSmoothlyAcross(split, series.close(after - 1), series.close(after));
    }
    return series.adjustment() == Adjustment.SPLITS
        || series.adjustment() == Adjustment.SPLITS_AND_DIVIDENDS;
  }
}
