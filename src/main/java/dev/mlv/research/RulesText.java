package dev.mlv.research;

import dev.mlv.common.Counts;
import dev.mlv.portfolio.CutBack;
import dev.mlv.portfolio.PortfolioRules;
import dev.mlv.portfolio.RiskSpace;
import java.math.BigDecimal;

/** Describes portfolio rules in words, the same in every table and report. */
final class RulesText {
  private RulesText() {}

  /** With as many decimals as the user gave. */
  static String percent(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  static String name(RiskSpace space, String currency) {
    return space == RiskSpace.MLV ? "MLV" : currency;
  }

  static String limit(PortfolioRules rules, String currency) {
    String measure =
        switch (rules.riskMeasure()) {
          case TAIL_LOSS ->
              "mean loss in its worst %d of %d weeks".formatted(rules.tailWeeks(), rules.weeks());
          case VOLATILITY -> "annual volatility";
        };
    return "The dividend portfolio's %s is limited to %s, in %s."
        .formatted(measure, percent(rules.riskLimit()), name(rules.riskSpace(), currency));
  }

  static String cutBack(CutBack cutBack, int days) {
    return "Under protected it is cut back above %s of its share, which happened on %s."
        .formatted(percent(cutBack.multiple()), Counts.of(days, "day"));
  }
}
