package dev.mlv.trading.rebalancing;

import dev.mlv.common.Asset;
import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingGroup;
import dev.mlv.controls.Settings;
import dev.mlv.instruments.Labels;
import dev.mlv.portfolio.PortfolioRules;
import dev.mlv.portfolio.RiskSpace;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** The run-time settings that make up the {@link PortfolioRules}. */
@Component
class OptimiserSettings implements SettingGroup {
  private static final PortfolioRules STANDARD = PortfolioRules.DEFAULTS;

  private static final Setting<RiskSpace> RISK_SPACE =
      Setting.choice(
          "portfolio.risk-space", STANDARD.riskSpace(), "The unit in which risk is measured.");
  private static final Setting<BigDecimal> MAX_TAIL_LOSS =
      number(
          "max-tail-loss",
          STANDARD.maxTailLoss(),
          "0",
          "1",
          "The most that the worst weeks may lose on average.");
  private static final Setting<BigDecimal> MAX_VOLATILITY =
      number(
          "max-volatility",
          0,
          "0",
          "1",
          "A limit on annual volatility that replaces the one on tail loss; 0 for none.");
  // The stored history that the optimiser is given reaches back at least 710 trading days.
  private static final Setting<Integer> WEEKS =
      Setting.integer(
          "portfolio.weeks",
          STANDARD.weeks(),
          1,
          140,
          "The weekly returns behind the tail loss, and the history that a candidate needs.");
  private static final Setting<Integer> TAIL_WEEKS =
      Setting.integer(
          "portfolio.tail-weeks",
          STANDARD.tailWeeks(),
          1,
          140,
          "How many of the weeks make the tail.");
  private static final Setting<BigDecimal> RISK_SLACK =
      number(
          "risk-slack",
          STANDARD.riskSlack(),
          "0.00000001",
          "1",
          "What is added to the least possible risk when the limit cannot be met.");
  private static final Setting<BigDecimal> MAX_WEIGHT =
      number(
          "max-weight",
          STANDARD.maxWeight(),
          "0.001",
          "1",
          "The most that one stock may weigh in the dividend portfolio.");
  private static final Setting<BigDecimal> TRADING_COST =
      number(
          "trading-cost",
          STANDARD.tradingCost(),
          "0",
          "1",
          "The yield that the optimiser gives up for each unit of weight traded.");
  private static final Setting<Integer> CANDIDATES =
      Setting.integer(
          "portfolio.candidates",
          STANDARD.candidates(),
          1,
          1000,
          "How many of the highest yields are considered, besides stocks already held.");
  private static final Setting<Integer> YIELD_DAYS =
      Setting.integer(
          "portfolio.yield-days",
          STANDARD.yieldDays(),
          1,
          730,
          "The calendar days of dividends that make a stock's yield.");
  private static final Setting<BigDecimal> MAX_PAYOUT =
      number(
          "max-payout",
          STANDARD.maxPayout(),
          "0",
          "1",
          "A payment above this share of the price is a return of capital, not yield.");
  private static final Setting<Set<String>> EXCLUDED =
      Setting.assets(
          "portfolio.excluded",
          "Stocks that the dividend portfolio may not hold. The basket still does.");
  static final Setting<BigDecimal> MULTIPLIER =
      number(
          "multiplier",
          STANDARD.multiplier(),
          "0",
          "100",
          "The multiple of the surplus that the protected strategy puts at risk.");
  static final Setting<Integer> REBALANCE_DAYS =
      Setting.integer(
          "portfolio.rebalance-days",
          STANDARD.rebalanceDays(),
          1,
          3660,
          "The calendar days between rebalancing dates, counted from the base date.");
  private static final Setting<Integer> TIME_LIMIT =
      Setting.integer(
          "portfolio.time-limit",
          (int) STANDARD.timeLimit().toSeconds(),
          1,
          3600,
          "The seconds that one optimisation may take.");

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        RISK_SPACE,
        MAX_TAIL_LOSS,
        MAX_VOLATILITY,
        WEEKS,
        TAIL_WEEKS,
        RISK_SLACK,
        MAX_WEIGHT,
        TRADING_COST,
        CANDIDATES,
        YIELD_DAYS,
        MAX_PAYOUT,
        EXCLUDED,
        MULTIPLIER,
        REBALANCE_DAYS,
        TIME_LIMIT);
  }

  /** The optimiser's rules; refused if the settings contradict each other. */
  static PortfolioRules rules(Settings.Snapshot settings, Labels labels) {
    double maxVolatility = settings.get(MAX_VOLATILITY).doubleValue();
    return PortfolioRules.builder()
        .riskSpace(settings.get(RISK_SPACE))
        .maxTailLoss(settings.get(MAX_TAIL_LOSS).doubleValue())
        .maxVolatility(maxVolatility > 0 ? maxVolatility : null)
        .weeks(settings.get(WEEKS))
        .tailWeeks(settings.get(TAIL_WEEKS))
        .riskSlack(settings.get(RISK_SLACK).doubleValue())
        .maxWeight(settings.get(MAX_WEIGHT).doubleValue())
        .tradingCost(settings.get(TRADING_COST).doubleValue())
        .candidates(settings.get(CANDIDATES))
        .yieldDays(settings.get(YIELD_DAYS))
        .maxPayout(settings.get(MAX_PAYOUT).doubleValue())
        .excluded(excluded(settings, labels))
        .multiplier(settings.get(MULTIPLIER).doubleValue())
        .rebalanceDays(settings.get(REBALANCE_DAYS))
        .timeLimit(Duration.ofSeconds(settings.get(TIME_LIMIT)))
        .build();
  }

  /** The codes of the stocks that the dividend portfolio may not hold. */
  static Set<String> excluded(Settings.Snapshot settings, Labels labels) {
    return labels.listedIn(settings.get(EXCLUDED)).stream()
        .map(Asset::code)
        .collect(Collectors.toSet());
  }

  private static Setting<BigDecimal> number(
      String name, double standard, String min, String max, String description) {
    String text = BigDecimal.valueOf(standard).stripTrailingZeros().toPlainString();
    return Setting.decimal("portfolio." + name, text, min, max, description);
  }
}
