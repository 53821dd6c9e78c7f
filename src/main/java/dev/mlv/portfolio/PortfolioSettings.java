package dev.mlv.portfolio;

import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingGroup;
import dev.mlv.controls.Settings;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Component;

/** The run-time settings of the optimiser, of trading and of the simulated broker. */
@Component
public class PortfolioSettings implements SettingGroup {
  private static final PortfolioRules STANDARD = PortfolioRules.DEFAULTS;

  public static final Setting<Strategy> STRATEGY =
      Setting.choice(
          "portfolio.strategy",
          Strategy.PROTECTED,
          "How the next rebalance splits the collateral between the basket and the dividend portfolio.");
  static final Setting<RiskSpace> RISK_SPACE =
      Setting.choice(
          "portfolio.risk-space", STANDARD.riskSpace(), "The unit in which risk is measured.");
  static final Setting<BigDecimal> MAX_TAIL_LOSS =
      number(
          "max-tail-loss",
          STANDARD.maxTailLoss(),
          "0",
          "1",
          "The most that the worst weeks may lose on average.");
  static final Setting<BigDecimal> MAX_VOLATILITY =
      number(
          "max-volatility",
          0,
          "0",
          "1",
          "A limit on annual volatility that replaces the one on tail loss; 0 for none.");
  // The stored history that the optimiser is given reaches back at least 710 trading days.
  static final Setting<Integer> WEEKS =
      Setting.integer(
          "portfolio.weeks",
          STANDARD.weeks(),
          1,
          140,
          "The weekly returns behind the tail loss, and the history that a candidate needs.");
  static final Setting<Integer> TAIL_WEEKS =
      Setting.integer(
          "portfolio.tail-weeks",
          STANDARD.tailWeeks(),
          1,
          140,
          "How many of the weeks make the tail.");
  static final Setting<BigDecimal> RISK_SLACK =
      number(
          "risk-slack",
          STANDARD.riskSlack(),
          "0.00000001",
          "1",
          "What is added to the least possible risk when the limit cannot be met.");
  static final Setting<BigDecimal> MAX_WEIGHT =
      number(
          "max-weight",
          STANDARD.maxWeight(),
          "0.001",
          "1",
          "The most that one stock may weigh in the dividend portfolio.");
  static final Setting<BigDecimal> TRADING_COST =
      number(
          "trading-cost",
          STANDARD.tradingCost(),
          "0",
          "1",
          "The yield that the optimiser gives up for each unit of weight traded.");
  static final Setting<Integer> CANDIDATES =
      Setting.integer(
          "portfolio.candidates",
          STANDARD.candidates(),
          1,
          1000,
          "How many of the highest yields are considered, besides stocks already held.");
  static final Setting<Integer> YIELD_DAYS =
      Setting.integer(
          "portfolio.yield-days",
          STANDARD.yieldDays(),
          1,
          730,
          "The calendar days of dividends that make a stock's yield.");
  static final Setting<BigDecimal> MAX_PAYOUT =
      number(
          "max-payout",
          STANDARD.maxPayout(),
          "0",
          "1",
          "A payment above this share of the price is a return of capital, not yield.");
  static final Setting<Set<String>> EXCLUDED =
      Setting.symbols(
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
  static final Setting<Integer> TIME_LIMIT =
      Setting.integer(
          "portfolio.time-limit",
          (int) STANDARD.timeLimit().toSeconds(),
          1,
          3600,
          "The seconds that one optimisation may take.");

  public static final Setting<Boolean> AUTO_APPROVE =
      Setting.flag(
          "portfolio.auto-approve", false, "Whether rebalances go ahead without a second person.");
  static final Setting<Boolean> PAUSED =
      Setting.flag(
              "portfolio.paused",
              false,
              "Whether new broker orders are held back. Fills are still booked.")
          .withoutApproval();
  static final Setting<BigDecimal> MIN_TRADE =
      number("min-trade", 1, "1", "1000000", "The pool skips trades of fewer dollars than this.");
  static final Setting<BigDecimal> MIN_TRADE_SHARE =
      number(
          "min-trade-share",
          0.00001,
          "0",
          "0.01",
          "The pool skips trades below this share of the collateral.");
  static final Setting<BigDecimal> COVER_ALERT =
      number("cover-alert", 1.01, "1", "10", "An alert is raised while cover is below this.");

  public static final Setting<BigDecimal> COST_BP =
      Setting.decimal(
          "broker.cost-bp",
          "5",
          "0",
          "1000",
          "What a trade costs, in basis points: charged by the simulated broker, and expected by proposals.");
  public static final Setting<Boolean> NEXT_DAY_FILLS =
      Setting.flag(
          "broker.next-day-fills",
          false,
          "Whether the simulated broker fills at the next valuation's prices.");
  public static final Setting<BigDecimal> FILL_SHARE =
      Setting.decimal(
          "broker.fill-share",
          "1",
          "0",
          "1",
          "The share of each order that the simulated broker fills. At 0 it rejects every order.");

  PortfolioSettings() {}

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        STRATEGY,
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
        TIME_LIMIT,
        AUTO_APPROVE,
        PAUSED,
        MIN_TRADE,
        MIN_TRADE_SHARE,
        COVER_ALERT,
        COST_BP,
        NEXT_DAY_FILLS,
        FILL_SHARE);
  }

  /** The optimiser's rules; refused if the settings contradict each other. */
  static PortfolioRules rules(Settings.Snapshot settings) {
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
        .excluded(settings.get(EXCLUDED))
        .multiplier(settings.get(MULTIPLIER).doubleValue())
        .rebalanceDays(settings.get(REBALANCE_DAYS))
        .timeLimit(Duration.ofSeconds(settings.get(TIME_LIMIT)))
        .build();
  }

  /** The dollars below which a trade of the pool's is not worth making. */
  static double dust(Settings.Snapshot settings, double collateral) {
    return Math.max(
        settings.get(MIN_TRADE).doubleValue(),
        settings.get(MIN_TRADE_SHARE).doubleValue() * collateral);
  }

  private static Setting<BigDecimal> number(
      String name, double standard, String min, String max, String description) {
    String text = BigDecimal.valueOf(standard).stripTrailingZeros().toPlainString();
    return Setting.decimal("portfolio." + name, text, min, max, description);
  }
}
