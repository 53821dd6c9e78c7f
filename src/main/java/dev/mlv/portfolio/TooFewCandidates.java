package dev.mlv.portfolio;

import dev.mlv.common.Failure;
import java.time.LocalDate;

/** The market has too few eligible stocks to fill a portfolio without breaking the weight cap. */
public final class TooFewCandidates extends Failure {
  private static final long serialVersionUID = 1L;

  TooFewCandidates(LocalDate date, long eligible, PortfolioRules rules) {
    super(
        "Too few candidates on %s: a max-weight of %s needs %d stocks that %s%s, and there are %d."
            .formatted(
                date,
                rules.maxWeight(),
                rules.stocksNeeded(),
                rules.riskMeasure() == RiskMeasure.TAIL_LOSS
                    ? "have " + rules.weeks() + " weeks of history"
                    : "are members of the basket",
                rules.excluded().isEmpty() ? "" : " and are not excluded",
                eligible));
  }
}
