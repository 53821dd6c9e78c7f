package dev.mlv.portfolio;

import dev.mlv.common.Refusal;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of the optimiser and the strategies: the limit on risk, the choice of stocks, and
 * rebalancing. Start from {@link #DEFAULTS} or {@link #builder()}. A value out of range is a {@link
 * Refusal} that names it as the command line does.
 *
 * @param riskSpace the unit in which risk is measured
 * @param maxTailLoss the most that the worst {@code tailWeeks} may lose on average
 * @param maxVolatility a limit on annual volatility; if given, it replaces the one on tail loss
 * @param weeks the weekly returns behind the tail loss, and the history that a candidate needs
 * @param tailWeeks how many of those weeks make the tail
 * @param riskSlack what is added to the least possible risk when the limit cannot be met
 * @param maxWeight the most that one stock may weigh in the dividend portfolio
 * @param tradingCost the yield given up for each unit of weight that is bought or sold
 * @param candidates how many of the highest yields are considered, besides stocks already held
 * @param yieldDays the calendar days of dividends that make a stock's yield
 * @param maxPayout a single payment above this share of the price is a return of capital, not yield
 * @param excluded stocks that the dividend portfolio may not hold; the basket still does
 * @param multiplier the multiple of the surplus that {@link Strategy#PROTECTED} puts at risk
 * @param rebalanceDays the calendar days between rebalances
 * @param timeLimit how long one optimisation may take
 */
public record PortfolioRules(
    RiskSpace riskSpace,
    double maxTailLoss,
    @Nullable Double maxVolatility,
    int weeks,
    int tailWeeks,
    double riskSlack,
    double maxWeight,
    double tradingCost,
    int candidates,
    int yieldDays,
    double maxPayout,
    Set<String> excluded,
    double multiplier,
    int rebalanceDays,
    Duration timeLimit) {
  /** The number of trading days by which daily figures are annualised. */
  public static final int TRADING_DAYS_A_YEAR = 252;

  public static final PortfolioRules DEFAULTS = builder().build();

  public PortfolioRules {
    requireWithin("max-tail-loss", maxTailLoss, 0, 1);
    if (maxVolatility != null) {
      requireWithin("max-volatility", maxVolatility, 0, 1);
    }
    requireWithin("weeks", weeks, 1, 1000);
    requireWithin("tail-weeks", tailWeeks, 1, weeks);
    requireWithin("risk-slack", riskSlack, 1e-8, 1);

    requireWithin("max-weight", maxWeight, 0.001, 1);
    requireWithin("trading-cost", tradingCost, 0, 1);
    requireWithin("candidates", candidates, 1, 1000);
    requireWithin("yield-days", yieldDays, 1, 3660);
    requireWithin("max-payout", maxPayout, 0, 1);

    requireWithin("multiplier", multiplier, 0, 100);
    requireWithin("rebalance-days", rebalanceDays, 1, 3660);
    requireWithin("time-limit", timeLimit.toMillis() / 1000.0, 0.001, 3600);

    requireEnoughCandidates(candidates, maxWeight);
    excluded = Set.copyOf(excluded);
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  public RiskMeasure riskMeasure() {
    return maxVolatility == null ? RiskMeasure.TAIL_LOSS : RiskMeasure.VOLATILITY;
  }

  /** The limit that is in force, in the terms of {@link #riskMeasure()}. */
  public double riskLimit() {
    return maxVolatility == null ? maxTailLoss : maxVolatility;
  }

  /** A copy in which the limit in force, on tail loss or volatility, is this, clamped to [0, 1]. */
  public PortfolioRules withRiskLimit(double limit) {
    double within = Math.max(0, Math.min(limit, 1));
    Builder rules = toBuilder();
    return (maxVolatility == null ? rules.maxTailLoss(within) : rules.maxVolatility(within))
        .build();
  }

  /** The fewest stocks whose weights can sum to 1. */
  int stocksNeeded() {
    return stocksNeeded(maxWeight);
  }

  /** The margin keeps a quotient that rounding left just above a whole number from going up. */
  private static int stocksNeeded(double maxWeight) {
    return (int) Math.ceil(1 / maxWeight - 1e-12);
  }

  private static void requireEnoughCandidates(int candidates, double maxWeight) {
    int needed = stocksNeeded(maxWeight);
    if (candidates < needed) {
      throw Refusal.invalid(
          "candidates",
          "must be at least %s to fill a portfolio with a max-weight of %s."
              .formatted(needed, plain(maxWeight)));
    }
  }

  /** The comparison is written so that NaN fails it. */
  private static void requireWithin(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw Refusal.invalid(name, "must be between " + plain(min) + " and " + plain(max) + ".");
    }
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Changes some rules and keeps the rest. Its fields' initial values are the defaults. */
  public static final class Builder {
    // The limit on risk
    private RiskSpace riskSpace = RiskSpace.MLV;
    private double maxTailLoss = 0.04;
    private @Nullable Double maxVolatility;
    private int weeks = 100;
    private int tailWeeks = 5;
    private double riskSlack = 1e-6;

    // The choice of stocks
    private double maxWeight = 0.1;
    private double tradingCost = 0.01;
    private int candidates = 100;
    private int yieldDays = 365;
    private double maxPayout = 0.1;
    private Set<String> excluded = Set.of();

    // Rebalancing
    private double multiplier = 3;
    private int rebalanceDays = 35;
    private Duration timeLimit = Duration.ofSeconds(60);

    private Builder() {}

    private Builder(PortfolioRules from) {
      riskSpace = from.riskSpace;
      maxTailLoss = from.maxTailLoss;
      maxVolatility = from.maxVolatility;
      weeks = from.weeks;
      tailWeeks = from.tailWeeks;
      riskSlack = from.riskSlack;
      maxWeight = from.maxWeight;
      tradingCost = from.tradingCost;
      candidates = from.candidates;
      yieldDays = from.yieldDays;
      maxPayout = from.maxPayout;
      excluded = from.excluded;
      multiplier = from.multiplier;
      rebalanceDays = from.rebalanceDays;
      timeLimit = from.timeLimit;
    }

    public Builder riskSpace(RiskSpace value) {
      riskSpace = value;
      return this;
    }

    public Builder maxTailLoss(double value) {
      maxTailLoss = value;
      return this;
    }

    public Builder maxVolatility(@Nullable Double value) {
      maxVolatility = value;
      return this;
    }

    public Builder weeks(int value) {
      weeks = value;
      return this;
    }

    public Builder tailWeeks(int value) {
      tailWeeks = value;
      return this;
    }

    public Builder riskSlack(double value) {
      riskSlack = value;
      return this;
    }

    public Builder maxWeight(double value) {
      maxWeight = value;
      return this;
    }

    public Builder tradingCost(double value) {
      tradingCost = value;
      return this;
    }

    public Builder candidates(int value) {
      candidates = value;
      return this;
    }

    public Builder yieldDays(int value) {
      yieldDays = value;
      return this;
    }

    public Builder maxPayout(double value) {
      maxPayout = value;
      return this;
    }

    public Builder excluded(Collection<String> value) {
      excluded = Set.copyOf(value);
      return this;
    }

    public Builder multiplier(double value) {
      multiplier = value;
      return this;
    }

    public Builder rebalanceDays(int value) {
      rebalanceDays = value;
      return this;
    }

    public Builder timeLimit(Duration value) {
      timeLimit = value;
      return this;
    }

    public PortfolioRules build() {
      return new PortfolioRules(
          riskSpace,
          maxTailLoss,
          maxVolatility,
          weeks,
          tailWeeks,
          riskSlack,
          maxWeight,
          tradingCost,
          candidates,
          yieldDays,
          maxPayout,
          excluded,
          multiplier,
          rebalanceDays,
          timeLimit);
    }
  }
}
