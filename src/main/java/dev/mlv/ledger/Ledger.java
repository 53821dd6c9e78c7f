package dev.mlv.ledger;

import dev.mlv.common.Refusal;
import dev.mlv.database.Sql;
import dev.mlv.database.UnnestRows;
import dev.mlv.instruments.Labels;
import dev.mlv.marketdata.MarketData;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.postgresql.util.PSQLException;
import org.postgresql.util.ServerErrorMessage;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Writes entries. A trigger in the database keeps the balances, and refuses an entry that is
 * unbalanced or overdraws a book.
 */
@Service
public class Ledger {
  private static final int POSTINGS_PER_STATEMENT = 20_000;
  private static final String OVERDRAWN = "ML001";

  private static final String INSERT =
"""
      with entries as (
insert into ledger_entry (by_asset_code, kind, reference, at, settles_on, entitled_from)
        select true, * from unnest(?::text[], ?::text[], ?::timestamptz[], ?::date[], ?::timestamptz[])
        returning id),
      numbered as (select array_agg(id order by id) as ids from entries)
      insert into ledger_posting
      select ids[n], line, book, owner, purpose, asset, amount
      from numbered,
        unnest(?::int[], ?::int[], ?::text[], ?::text[], ?::text[], ?::text[], ?::numeric[])
          as p (n, line, book, owner, purpose, asset, amount)
      """;

  private final JdbcClient jdbc;
  private final MarketData market;

  Ledger(JdbcClient jdbc, MarketData market) {
    this.jdbc = jdbc;
    this.market = market;
  }

  @Transactional
  public void post(Entry... entries) {
    post(List.of(entries));
  }

  /**
   * Posts all of the entries or none. One that moves nothing is left out.
   *
   * @throws Refusal if a book would be overdrawn
   * @throws DuplicateKeyException if a kind and reference were posted before
   */
  @Transactional
  public void post(Collection<Entry> entries) {
    List<Entry> batch = new ArrayList<>();
    int postings = 0;
    for (Entry entry : entries) {
      if (!entry.postings().isEmpty()) {
        batch.add(entry);
        postings += entry.postings().size();
      }
      if (postings >= POSTINGS_PER_STATEMENT) {
        insert(batch);
        batch.clear();
        postings = 0;
      }
    }
    if (!batch.isEmpty()) {
      insert(batch);
    }
  }

  /**
   * Like {@link #post(Collection)}, but a book need only bear the sum of the entries, however many
   * they are.
   */
  @Transactional
  public void postTogether(Collection<Entry> entries) {
    List<Entry> batch = entries.stream().filter(entry -> !entry.postings().isEmpty()).toList();
    if (!batch.isEmpty()) {
      insert(batch);
    }
  }

  /** When an entry took effect. Empty if it moved nothing, and so was left out. */
  public Optional<Instant> timeOf(EntryKind kind, String reference) {
    return jdbc.sql("select at from ledger_entry where reference = ? and kind = ?")
        .params(reference, kind.code())
        .query((row, n) -> Sql.instant(row, "at"))
        .optional();
  }

  private void insert(List<Entry> batch) {
    UnnestRows entries = new UnnestRows(5);
    UnnestRows postings = new UnnestRows(7);
    for (Entry entry : batch) {
      entries.add(
          entry.kind(),
          entry.reference(),
          Sql.timestamp(entry.at()).toInstant(),
          entry.settlesOn(),
          entry.entitledFrom());
      int line = 0;
      for (Map.Entry<Entry.Line, BigDecimal> posting : entry.postings().entrySet()) {
        Book book = posting.getKey().book();
        postings.add(
            entries.rows(),
            ++line,
            book.kind(),
            book.owner(),
            book.purpose(),
            posting.getKey().asset().code(),
            posting.getValue());
      }
    }
    try {
      jdbc.sql(INSERT).params(entries.arrays()).params(postings.arrays()).update();
    } catch (DataAccessException e) {
      if (e.getCause() instanceof PSQLException cause && OVERDRAWN.equals(cause.getSQLState())) {
        ServerErrorMessage error = Objects.requireNonNull(cause.getServerErrorMessage());
        throw Refusal.unacceptable("insufficient-funds", "quantity", overdraft(error));
      }
      throw e;
    }
  }

  /** The database names the asset by its code, and users know it by its label. */
  private String overdraft(ServerErrorMessage error) {
    String message = String.valueOf(error.getMessage());
    String code = String.valueOf(error.getDetail());
    Labels labels = market.labelsLastRead();
    return labels
        .ofCode(code)
        .map(asset -> message.replace(code, labels.of(asset)))
        .orElse(message);
  }
}
