package dev.mlv.issuance;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mlv.common.Coded;
import dev.mlv.common.Currency;
import dev.mlv.custody.AssetQuantity;
import dev.mlv.custody.ClientRecord;
import dev.mlv.ledger.EntryKind;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A mint, a redemption or a move of capital, as replies and other packages see it.
 *
 * @param currency the one that a cash redemption is paid in
 * @param date the valuation that it waits for, or that decided it
 * @param fee the rate in force when it was placed. Null for capital, and for an order that ended
 *     under release 0.1.0
 * @param estimate its worth in dollars when it was placed, as counted against limits
 * @param assets what is offered to the pool, or was paid out of it
 * @param paid what a cash redemption has been paid so far
 * @param receivables the dividends not yet paid that went with the slice, by currency
 * @param reason why it waits or was rejected, or which addition of capital it takes back
 */
public record Order(
    String id,
    Kind kind,
    String account,
    Instant placedAt,
    @Nullable Payout payout,
    @Nullable Currency currency,
    Status status,
    LocalDate date,
    @Nullable BigDecimal fee,
    @Nullable BigDecimal minCoins,
    @Nullable BigDecimal minValue,
    @JsonIgnore BigDecimal estimate,
    @Nullable BigDecimal price,
    @Nullable BigDecimal coins,
    @Nullable BigDecimal value,
    List<AssetQuantity> assets,
    List<AssetQuantity> paid,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) SortedMap<String, BigDecimal> receivables,
    @Nullable String reason)
    implements ClientRecord {

  /** Capital moves are the operator's, and are priced like any other order. */
  public enum Kind implements Coded {
    MINT,
    REDEMPTION,
    CAPITAL_IN,
    CAPITAL_OUT;

    /** The kind of entry that holds an order's funds as it is placed. */
    EntryKind entryForPlacing() {
      return EntryKind.valueOf(name());
    }

    /** The kind of entry that books an order's reaching the status. */
    EntryKind entryFor(Status status) {
      return EntryKind.valueOf(name() + "_" + status.name());
    }
  }

  /** How a redemption's slice of the pool is paid. */
  public enum Payout implements Coded {
    IN_KIND,
    CASH
  }

  /** Only a cash redemption passes through {@code SELLING}. The last three are final. */
  public enum Status implements Coded {
    PENDING,
    SELLING,
    SETTLED,
    REJECTED,
    CANCELLED
  }

  @Override
  public String eventType() {
    return kind.code() + "." + status.code();
  }
}
