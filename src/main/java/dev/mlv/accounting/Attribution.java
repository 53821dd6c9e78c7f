package dev.mlv.accounting;

import dev.mlv.common.Coin;
import dev.mlv.common.CsvWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;

/** Why the surplus changed from the end of one day to the end of another. All are in coins. */
public record Attribution(
    LocalDate from,
    LocalDate to,
    BigDecimal surplusBefore,
    BigDecimal surplusAfter,
    Map<Cause, BigDecimal> causes)
    implements Report {

  /** Each surplus comes from its day's positions, so that the causes do not add up by design. */
  static Attribution of(JournalDay before, JournalDay after, Map<Cause, BigDecimal> exact) {
    RunningRounding coins = new RunningRounding(Coin.MLV, before.surplus());
    BigDecimal surplusBefore = coins.total();
    Map<Cause, BigDecimal> causes = new EnumMap<>(Cause.class);
    for (Cause cause : Cause.values()) {
      causes.put(cause, coins.next(exact.getOrDefault(cause, BigDecimal.ZERO)));
    }
    return new Attribution(
        before.date(),
        after.date(),
        surplusBefore,
        new RunningRounding(Coin.MLV, after.surplus()).total(),
        causes);
  }

  @Override
  public void write(CsvWriter csv) {
    csv.row("from", "to", "item", "coins");
    csv.row(from, to, "surplus-before", surplusBefore);
    causes.forEach((cause, coins) -> csv.row(from, to, cause, coins));
    csv.row(from, to, "surplus-after", surplusAfter);
  }
}
