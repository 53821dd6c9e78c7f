package dev.mlv.ledger;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Coded;
import dev.mlv.common.Coin;
import dev.mlv.database.Sql;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads what the books hold. */
@Service
public class Balances {
  /** What one entry added to one book, or took from it. */
  public record Change(
      long entry,
      EntryKind kind,
      String reference,
      Instant at,
      Book book,
      Asset asset,
      BigDecimal amount) {}

  private final JdbcClient jdbc;

  Balances(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  public Amounts of(Book book) {
    return byBook(
            jdbc.sql("select * from ledger_balance where book = ? and owner = ? and purpose = ?")
                .params(book.kind().code(), book.owner(), book.purpose()))
        .getOrDefault(book, Amounts.NONE);
  }

  /** Every book of the kind that holds anything. */
  public Map<Book, Amounts> ofKind(Book.Kind kind) {
    return byBook(
        jdbc.sql("select * from ledger_balance where book = ? order by owner, purpose")
            .param(kind.code()));
  }

  /** One account's books of a kind that hold anything. */
  public Map<Book, Amounts> ofKind(Book.Kind kind, String owner) {
    return byBook(
        jdbc.sql("select * from ledger_balance where book = ? and owner = ? order by purpose")
            .params(kind.code(), owner));
  }

  /** The sum of one account's books of a kind. */
  public Amounts total(Book.Kind kind, String owner) {
    return sum(
        jdbc.sql(
                "select asset, sum(amount) from ledger_balance where book = ? and owner = ? group by 1")
            .params(kind.code(), owner));
  }

  /** The sums of what an account can spend, has held, and has on the chain, all of one instant. */
  public Map<Book.Kind, Amounts> ofAccount(String owner) {
    Map<Book.Kind, Amounts> totals = new EnumMap<>(Book.Kind.class);
    byBook(
            jdbc.sql(
                    """
                select book, owner, '' as purpose, asset, sum(amount) as amount from ledger_balance
                where book in ('client', 'held', 'chain') and owner = ? group by book, owner, asset
                """)
                .param(owner))
        .forEach((book, amounts) -> totals.put(book.kind(), amounts));
    return totals;
  }

  /** The sum of all books of a kind. */
  public Amounts total(Book.Kind kind) {
    return sum(
        jdbc.sql("select asset, sum(amount) from ledger_balance where book = ? group by 1")
            .param(kind.code()));
  }

  /** All coins, in the ledger and on the chain. */
  public BigDecimal supply() {
    return of(Book.ISSUED).get(Coin.MLV).negate();
  }

  /** How much of the asset each book holds, leaving out the books of the outside world. */
  public Map<Book, BigDecimal> holders(Asset asset) {
    return withoutOutside(
        jdbc.sql("select * from ledger_balance where asset = ?").param(asset.code()));
  }

  /** Whether any entry has ever moved the asset. It may read the whole ledger. */
  public boolean hasBooked(Asset asset) {
    return jdbc.sql("select exists (select from ledger_posting where asset = ?)")
        .param(asset.code())
        .query(Boolean.class)
        .single();
  }

  /**
   * Like {@link #holders}, but leaving out entries that took effect at or after then. A holding is
   * negative where a book had passed on shares that a reversal has since shown it never had.
   */
  public Map<Book, BigDecimal> holdersBefore(Asset asset, Instant then) {
    // As a join, Postgres may read every posting to find those of a few entries.

    return withoutOutside(
        jdbc.sql(
                """
                select book, owner, purpose, sum(amount) as amount from (
                  select book, owner, purpose, amount from ledger_balance where asset = :asset
                  union all
                  select book, owner, purpose, -amount
                  from ledger_posting
                  where asset = :asset and entry = any (array(
                    select id from ledger_entry where at >= :then and coalesce(entitled_from, at) >= :then))) t
                group by 1, 2, 3 having sum(amount) <> 0
                """)
            .param("asset", asset.code())
            .param("then", Sql.timestamp(then)));
  }

  /** What {@link #holdersBefore} leaves out, in the order in which it took effect. */
  public List<Change> changesSince(Asset asset, Instant then) {
    return changes("asset = :key", asset.code(), then);
  }

  /**
   * The changes since then by the entries whose reference is that one, or begins with its words.
   */
  public List<Change> changesUnder(String reference, Instant then) {
    return changes("starts_with(e.reference || ' ', :key || ' ')", reference, then);
  }

  private List<Change> changes(String condition, String key, Instant then) {
    return jdbc.sql(
            """
          select e.id, e.kind, e.reference, coalesce(e.entitled_from, e.at) as at,
                 book, owner, purpose, asset, sum(amount) as amount
          from ledger_entry e join ledger_posting p on p.entry = e.id
          where e.at >= :then and coalesce(e.entitled_from, e.at) >= :then and %s
          group by e.id, book, owner, purpose, asset having sum(amount) <> 0
          order by at, e.id, book, owner, purpose, asset
          """
                .formatted(condition))
        .param("key", key)
        .param("then", Sql.timestamp(then))
        .query(
            (row, n) ->
                new Change(
                    row.getLong("id"),
                    Coded.parse(EntryKind.class, row.getString("kind")),
                    row.getString("reference"),
                    Sql.instant(row, "at"),
                    book(row),
                    Asset.of(row.getString("asset")),
                    row.getBigDecimal("amount")))
        .list();
  }

  /**
   * Each owner's coins, integrated over the period, in coin-seconds. Coins held for an order count
   * as their owner's; parked coins and those at unproven addresses fall under the owner "".
   */
  public SortedMap<String, BigDecimal> coinSeconds(Instant from, Instant to) {
    SortedMap<String, BigDecimal> owners = new TreeMap<>();
    // Today's balance for the whole period, less each later posting for the part before it.
    jdbc.sql(
            """
            select owner, sum(amount * extract(epoch from until - :from)) from (
              select owner, amount, :to::timestamptz as until from ledger_balance
              where asset = 'MLV' and book <> 'issued'
              union all
              select owner, -amount, least(e.at, :to)
              from ledger_entry e join ledger_posting p on p.entry = e.id
              where e.at > :from and asset = 'MLV' and book <> 'issued') t
            group by 1 having sum(amount * extract(epoch from until - :from)) > 0
            """)
        .param("from", Sql.timestamp(from))
        .param("to", Sql.timestamp(to))
        .query(
            row -> {
              owners.put(row.getString(1), row.getBigDecimal(2));
            });
    return owners;
  }

  private static Amounts sum(JdbcClient.StatementSpec query) {
    SortedMap<Asset, BigDecimal> amounts = new TreeMap<>();
    query.query(
        row -> {
          amounts.put(Asset.of(row.getString(1)), row.getBigDecimal(2));
        });
    return new Amounts(amounts);
  }

  private static Map<Book, BigDecimal> withoutOutside(JdbcClient.StatementSpec query) {
    Map<Book, BigDecimal> holders = new LinkedHashMap<>();
    query.query(
        row -> {
          holders.put(book(row), row.getBigDecimal("amount"));
        });
    holders.keySet().removeIf(book -> book.kind().isOutside());
    return holders;
  }

  private static Map<Book, Amounts> byBook(JdbcClient.StatementSpec query) {
    Map<Book, SortedMap<Asset, BigDecimal>> amounts = new LinkedHashMap<>();
    query.query(
        row -> {
          amounts
              .computeIfAbsent(book(row), book -> new TreeMap<>())
              .put(Asset.of(row.getString("asset")), row.getBigDecimal("amount"));
        });
    Map<Book, Amounts> books = new LinkedHashMap<>();
    amounts.forEach((book, held) -> books.put(book, new Amounts(held)));
    return books;
  }

  private static Book book(ResultSet row) throws SQLException {
    return new Book(
        Coded.parse(Book.Kind.class, row.getString("book")),
        row.getString("owner"),
        row.getString("purpose"));
  }
}
