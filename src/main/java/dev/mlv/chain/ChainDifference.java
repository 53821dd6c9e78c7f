package dev.mlv.chain;

import dev.mlv.common.Coded;
import dev.mlv.database.Sql;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something on the chain that the books cannot explain.
 *
 * @param coins how many exist twice, on the chain and in the ledger; zero for a nonce
 * @param account while it is open, who probably has them; once booked, who was charged
 */
public record ChainDifference(
    long id,
    Kind kind,
    String description,
    BigDecimal coins,
    @Nullable String account,
    Status status,
    Instant foundAt) {

  /** The first two follow from a restored database or a stolen key. */
  public enum Kind implements Coded {
    UNKNOWN_MINT,
    UNKNOWN_NONCE,
    LOST_BURN
  }

  /** Mints, redemptions and transfers stay off while any is open. */
  public enum Status implements Coded {
    OPEN,
    BOOKED
  }

  static ChainDifference read(ResultSet row, int unused) throws SQLException {
    return new ChainDifference(
        row.getLong("id"),
        Coded.parse(Kind.class, row.getString("kind")),
        row.getString("description"),
        row.getBigDecimal("coins"),
        row.getString("account"),
        Coded.parse(Status.class, row.getString("status")),
        Sql.instant(row, "found_at"));
  }
}
