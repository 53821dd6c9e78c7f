package dev.mlv.ledger;

import dev.mlv.common.Verifier;
import java.util.Locale;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Recomputes the balances from the postings, in case someone has bypassed the database's triggers.
 */
@Component
class LedgerVerifier implements Verifier {
  private static final String FAULTS =
      """
      (select format('Entry %s does not sum to zero in %s.', entry, asset)
       from ledger_posting group by entry, asset having sum(amount) <> 0 order by entry limit 10)
      union all
      (select format('The %s balance of %s is %s, but its postings sum to %s.',
                     concat_ws(' ', book, nullif(owner, ''), nullif(purpose, '')), asset,
                     sum(stored), sum(posted))
       from (select book, owner, purpose, asset, amount as stored, 0 as posted from ledger_balance
             union all
             select book, owner, purpose, asset, 0, amount from ledger_posting) t
       group by book, owner, purpose, asset having sum(stored) <> sum(posted) limit 10)
      union all
      (select format('The %s book of %s is overdrawn in %s.', book, owner, asset)
       from ledger_balance where amount < 0 and book not in ('custody', 'market', 'issued') limit 10)
      """;

  private final JdbcClient jdbc;

  LedgerVerifier(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  @Override
  public Verdict verify() {
    long entries = jdbc.sql("select count(*) from ledger_entry").query(Long.class).single();
    return new Verdict(
        String.format(Locale.ROOT, "%,d ledger %s", entries, entries == 1 ? "entry" : "entries"),
        jdbc.sql(FAULTS).query((row, n) -> row.getString(1)).list());
  }
}
