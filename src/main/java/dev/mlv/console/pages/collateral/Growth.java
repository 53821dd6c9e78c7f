package dev.mlv.console.pages.collateral;

import dev.mlv.console.pages.AmountCells;
import dev.mlv.issuance.DailyFlows;
import dev.mlv.reserves.ReserveSummary;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a dollar in the collateral has become by a date: the time-weighted return, after costs and
 * with fees, in which money that came in or went out counts as neither gain nor loss.
 */
record Growth(LocalDate date, double inDollars, double inMlv) {
  /** Both lists run from the oldest. A day that starts or ends with an empty pool has no return. */
  static List<Growth> of(List<ReserveSummary> valuations, List<DailyFlows.Day> flows) {
    Map<LocalDate, Double> inflows = new HashMap<>();
    for (DailyFlows.Day day : flows) {
      inflows.put(
          day.date(),
          day.minted()
              .add(day.capitalIn())
              .subtract(day.redeemed())
              .subtract(day.capitalOut())
              .doubleValue());
    }
    List<Growth> path = new ArrayList<>();
    ReserveSummary before = null;
    double inDollars = 1;
    double inMlv = 1;
    for (ReserveSummary day : valuations) {
      if (before != null
          && before.collateralValue().signum() > 0
          && day.collateralValue().signum() > 0) {
        double gross =
            (day.collateralValue().doubleValue() - inflows.getOrDefault(day.date(), 0.0))
                / before.collateralValue().doubleValue();
        inDollars *= gross;
        inMlv *= gross / AmountCells.ratio(day.price(), before.price());
      }
      if (!path.isEmpty() || day.collateralValue().signum() > 0) {
        path.add(new Growth(day.date(), inDollars, inMlv));
      }
      before = day;
    }
    return path;
  }
}
