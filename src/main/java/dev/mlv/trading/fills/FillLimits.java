package dev.mlv.trading.fills;

import dev.mlv.controls.Settings;
import dev.mlv.reserves.ReserveSummary;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.orders.TradingSettings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Decides which manual fills one person may book alone. The tolerance bounds each fill's distance
 * from the close, and the allowance bounds their sum, so that many small distances cannot add up to
 * much.
 */
@Component
public class FillLimits {
  private static final int WINDOW_DAYS = 30;

  private final JdbcClient jdbc;
  private final Reserves reserves;
  private final Settings settings;

  FillLimits(JdbcClient jdbc, Reserves reserves, Settings settings) {
    this.jdbc = jdbc;
    this.reserves = reserves;
    this.settings = settings;
  }

  /**
   * Returns the fills that are within the limits, and counts them against the allowance. The
   * nearest to the close go first. The caller holds the pool's lock.
   */
  public Set<FillDeviation> admit(List<FillDeviation> fills, LocalDate today) {
    Optional<BigDecimal> tolerance = settings.get(TradingSettings.FILL_TOLERANCE);
    Optional<BigDecimal> allowance = allowanceLeft(today);
    Set<FillDeviation> admitted = new HashSet<>();
    BigDecimal used = BigDecimal.ZERO;
    for (FillDeviation each :
        fills.stream().sorted(Comparator.comparing(FillDeviation::dollars)).toList()) {
      if (isWithin(each.dollars(), tolerance.map(each.fill().amount()::multiply))
          && isWithin(used.add(each.dollars()), allowance)) {
        admitted.add(each);
        used = used.add(each.dollars());
      }
    }
    jdbc.sql(
            """
            insert into fill_deviation as d values (?, ?)
            on conflict (date) do update set dollars = d.dollars + excluded.dollars
            """)
        .params(today, used)
        .update();
    return admitted;
  }

  private Optional<BigDecimal> allowanceLeft(LocalDate today) {
    BigDecimal collateral =
        reserves.latestSummary().map(ReserveSummary::collateralValue).orElse(BigDecimal.ZERO);
    BigDecimal used =
        jdbc.sql("select coalesce(sum(dollars), 0) from fill_deviation where date > ?")
            .param(today.minusDays(WINDOW_DAYS))
            .query(BigDecimal.class)
            .single();
    return settings
        .get(TradingSettings.FILL_ALLOWANCE)
        .map(share -> share.multiply(collateral).subtract(used).max(BigDecimal.ZERO));
  }

  private static boolean isWithin(BigDecimal dollars, Optional<BigDecimal> limit) {
    return limit.isEmpty() || dollars.compareTo(limit.get()) <= 0;
  }
}
