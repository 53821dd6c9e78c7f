package dev.mlv.restatements;

import dev.mlv.actions.PoolSlice;
import dev.mlv.common.Asset;
import dev.mlv.common.Receivable;
import dev.mlv.database.RecordMapper;
import dev.mlv.database.UnnestRows;
import dev.mlv.marketdata.Mark;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Values what a day's orders moved, as the ledger has it. A slice counts with the shares that a
 * late or reversed action has since added to it or taken from it, so those are not made good again.
 * A cash redemption counts as its slice too, because that was sold at the market's real prices.
 */
@Repository
class SettledOrders {

  private static final String VALUED =
      """
      with orders as (
        select o.*, e.id as entry, e.at
        from issuance_order o
        join ledger_entry e on e.reference = o.id and e.kind = o.kind || '-settled'
        where o.date = :date and o.kind in ('mint', 'redemption')),
      entries as (
        select entry as settled_in, entry from orders
        union all
        select substring(reference from :corrected)::bigint, id from ledger_entry
        where kind = 'slice-restated' and at = (select min(at) from orders)),
      moved as (
        select settled_in as entry, abs(sum(p.amount * m.mark)) as assets_value
        from entries e
        join ledger_posting p on p.entry = e.entry and p.book in ('basket', 'dividend')
        join unnest(:assets::text[], :marks::numeric[], :stocks::boolean[]) as m (asset, mark, is_stock)
          on m.asset = split_part(p.asset, :separator, 1)
        where e.entry = e.settled_in or m.is_stock
        group by settled_in)
      select id, kind, account, coins, fee, price, assets_value,
             (select greatest(cover, 1) from priced_day where date = :date) as cover
      from orders join moved using (entry) order by serial
      """;

  private final JdbcClient jdbc;

  SettledOrders(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /** Oldest first. A receivable is valued as its currency. */
  List<SettledOrder> valuedAt(LocalDate date, Map<Asset, Mark> marks) {
    UnnestRows rows = new UnnestRows(3);
    marks.forEach((asset, mark) -> rows.add(asset.code(), mark.price(), asset.isStock()));
    List<Object> columns = rows.arrays();
    return jdbc.sql(VALUED)
        .param("date", date)
        .param("corrected", PoolSlice.CORRECTED_ENTRY)
        .param("separator", String.valueOf(Receivable.SEPARATOR))
        .param("assets", columns.get(0))
        .param("marks", columns.get(1))
        .param("stocks", columns.get(2))
        .query(new RecordMapper<>(SettledOrder.class))
        .list();
  }
}
