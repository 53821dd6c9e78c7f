package dev.mlv.accounting;

import dev.mlv.common.Asset;
import dev.mlv.common.Coded;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.EntryKind;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Hands each of the ledger's entries to the journal once. The database keeps the queue. */
@Repository
class JournalQueue {
  /**
   * What the ledger's entries of one day moved.
   *
   * @param beforeRedemptions the part of it that was booked before the day's redemptions settled
   */
  record Movements(Map<Activity, Positions> byActivity, Positions beforeRedemptions) {}

  private final JdbcClient jdbc;

  JournalQueue(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  /** Takes every entry that has been committed since the last call. */
  Movements take() {
    Movements moved = new Movements(new EnumMap<>(Activity.class), new Positions());
    jdbc.sql("select * from journal_dequeue()")
        .query(
            row -> {
              Activity activity = Activity.of(Coded.parse(EntryKind.class, row.getString("kind")));
              add(row, moved.byActivity().computeIfAbsent(activity, unused -> new Positions()));
              if (row.getBoolean("before_redemptions")) {
                add(row, moved.beforeRedemptions());
              }
            });
    return moved;
  }

  /**
   * Before the first day is taken: whether the ledger has entries that are older than the queue.
   */
  boolean lacksEarlierEntries() {
    return jdbc.sql(
            "select (select count(*) from ledger_entry) > (select count(*) from journal_queue)")
        .query(Boolean.class)
        .single();
  }

  /** Drops the queue's entries and reads the ledger's balances, both as of one moment. */
  Positions takeBalances() {
    Positions held = new Positions();
    jdbc.sql(
            """
            with dropped as (delete from journal_queue)
            select book, case book when 'market' then purpose else '' end as purpose, asset,
                   sum(amount) as amount
            from ledger_balance group by 1, 2, 3
            """)
        .query(
            row -> {
              add(row, held);
            });
    return held;
  }

  private static void add(ResultSet row, Positions positions) throws SQLException {
    Book book =
        new Book(Coded.parse(Book.Kind.class, row.getString("book")), "", row.getString("purpose"));
    positions.add(book, Asset.of(row.getString("asset")), row.getBigDecimal("amount"));
  }
}
