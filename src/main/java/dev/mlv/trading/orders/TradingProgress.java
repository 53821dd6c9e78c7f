package dev.mlv.trading.orders;

import dev.mlv.common.Asset;
import dev.mlv.common.Refusal;
import dev.mlv.reserves.AssetsArrived;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Which of the day's trading steps are done, and what is still to be invested. Changed under the
 * pool's lock.
 */
@Repository
public class TradingProgress {
  /**
   * The stored row.
   *
   * @param tradedOn the latest valuation whose trading has begun
   * @param flowsDue whether that day's inflows are still to be planned
   * @param salesDue whether that day's cash redemptions are still to be planned
   * @param purchasesDue whether the currencies that those are paid in are still to be bought
   * @param reweightDue whether the budgets have moved, and the basket is yet to follow
   * @param cashKept the dollars that the waiting purchases must leave in the pool
   * @param actionsThrough the date in whose shares the books stand
   * @param lastAction the newest corporate action that was known when they were brought there
   */
  public record State(
      @Nullable LocalDate tradedOn,
      boolean flowsDue,
      boolean salesDue,
      boolean purchasesDue,
      boolean reweightDue,
      BigDecimal cashKept,
      @Nullable LocalDate actionsThrough,
      long lastAction) {
    public LocalDate valuationDate() {
      if (tradedOn == null) {
        throw Refusal.conflict("no-valuation", "No trading day has been completed yet.");
      }
      return tradedOn;
    }

    /** The day that the books are open for: the valuation's, or the one after once it has begun. */
    public LocalDate today() {
      LocalDate valued = valuationDate();
      return actionsThrough != null && actionsThrough.isAfter(valued) ? actionsThrough : valued;
    }
  }

  private final JdbcClient jdbc;

  TradingProgress(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  public State state() {
    return jdbc.sql("select * from trading_progress")
        .query(
            (row, n) ->
                new State(
                    row.getObject("traded_on", LocalDate.class),
                    row.getBoolean("flows_due"),
                    row.getBoolean("sales_due"),
                    row.getBoolean("purchases_due"),
                    row.getBoolean("reweight_due"),
                    row.getBigDecimal("cash_kept"),
                    row.getObject("actions_through", LocalDate.class),
                    row.getLong("last_action")))
        .single();
  }

  /** False if that day's trading, or a later day's, has begun already. */
  public boolean begin(LocalDate date) {
    return jdbc.sql(
                """
                update trading_progress
            set traded_on = :date, flows_due = true, sales_due = true, purchases_due = true
                where traded_on is null or traded_on < :date
                """)
            .param("date", date)
            .update()
        > 0;
  }

  public void poolPlanned(BigDecimal cashKept) {
    jdbc.sql("update trading_progress set flows_due = false, reweight_due = false, cash_kept = ?")
        .param(cashKept)
        .update();
  }

  public void salesPlanned() {
    jdbc.sql("update trading_progress set sales_due = false").update();
  }

  public void purchasesPlanned() {
    jdbc.sql("update trading_progress set purchases_due = false").update();
  }

  public void budgetsMoved() {
    jdbc.sql("update trading_progress set reweight_due = true").update();
  }

  public void actionsApplied(LocalDate through, long lastAction) {
    jdbc.sql("update trading_progress set actions_through = ?, last_action = ?")
        .params(through, lastAction)
        .update();
  }

  @EventListener
  void on(AssetsArrived event) {
    arrived(event.assets().assets());
  }

  /** Notes assets that the next day's flows must invest. */
  public void arrived(Collection<? extends Asset> assets) {
    if (!assets.isEmpty()) {
      jdbc.sql("insert into arrival select unnest(?::text[]) on conflict do nothing")
          .param(codes(assets))
          .update();
    }
  }

  public Set<Asset> arrivals() {
    return jdbc.sql("select asset from arrival")
        .query((row, n) -> Asset.of(row.getString(1)))
        .set();
  }

  public void invested(Collection<? extends Asset> assets) {
    jdbc.sql("delete from arrival where asset = any (?::text[])").param(codes(assets)).update();
  }

  private static String[] codes(Collection<? extends Asset> assets) {
    return assets.stream().map(Asset::code).toArray(String[]::new);
  }
}
