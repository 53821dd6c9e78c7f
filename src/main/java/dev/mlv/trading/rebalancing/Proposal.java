package dev.mlv.trading.rebalancing;

import dev.mlv.portfolio.RiskMeasure;
import dev.mlv.portfolio.Strategy;
import dev.mlv.portfolio.Trade;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a rebalance would do, at one valuation's prices and once that day's flows are invested. */
public record Proposal(Summary summary, List<Weight> weights, List<Trade> trades) {
  /**
   * The figures that an approver weighs.
   *
   * @param date the valuation whose prices it uses
   * @param turnover what is bought plus what is sold, over the collateral
   * @param cost the expected cost of trading, in dollars
   * @param limitMet false if no portfolio meets the risk limit, and this is the least risky one
   */
  public record Summary(
      LocalDate date,
      Strategy strategy,
      BigDecimal collateralValue,
      @Nullable BigDecimal cover,
      int tradeCount,
      BigDecimal sold,
      BigDecimal bought,
      double turnover,
      BigDecimal cost,
      RiskMeasure riskMeasure,
      double riskLimit,
      boolean limitMet,
      Profile before,
      Profile after) {}

  /**
   * The pool before or after.
   *
   * @param dividendShare the dividend part's share of the collateral
   * @param poolYield a year's dividends over the whole collateral
   * @param dividendYield the same for the dividend part
   * @param risk the dividend part's, which is what the limit applies to; null if it is empty
   */
  public record Profile(
      double dividendShare, double poolYield, double dividendYield, @Nullable Double risk) {}

  /** One asset's share of the collateral, in both parts together. */
  public record Weight(String asset, double before, double after) {}
}
