package dev.mlv.issuance;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mlv.common.Amounts;
import dev.mlv.common.Coded;
import dev.mlv.custody.AssetQuantity;
import dev.mlv.custody.ClientRecord;
import dev.mlv.instruments.Labels;
import dev.mlv.ledger.EntryKind;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A request that waits for a valuation.
 *
 * @param estimate its worth in dollars when it was placed, as counted against limits
 * @param labels the names of today
 */
public record Order(
    String id,
    @JsonIgnore long serial,
    Kind kind,
    String account,
    Instant placedAt,
    @Nullable Payout payout,
    @JsonIgnore @Nullable BigDecimal minimum,
    @JsonIgnore BigDecimal estimate,
    @JsonUnwrapped State state,
    @JsonIgnore Labels labels)
    implements ClientRecord {

  /** Capital moves are the operator's, and are priced like any other order. */
  public enum Kind implements Coded {
    MINT,
    REDEMPTION,
    CAPITAL_IN,
    CAPITAL_OUT;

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

  /**
   * The part of an order that changes.
   *
   * @param date the valuation that it waits for, or that decided it
   * @param holdings what is offered to the pool, or was paid out of it
   * @param reason why it waits, or was rejected
   */
  public record State(
      Status status,
      LocalDate date,
      @Nullable BigDecimal price,
      @Nullable BigDecimal coins,
      @Nullable BigDecimal value,
      @JsonIgnore Amounts holdings,
      @Nullable String reason) {

    static State pending(
        LocalDate date, @Nullable BigDecimal coins, @Nullable BigDecimal value, Amounts offered) {
      return new State(Status.PENDING, date, null, coins, value, offered, null);
    }

    State because(Status newStatus, LocalDate newDate, @Nullable String newReason) {
      return new State(newStatus, newDate, price, coins, value, holdings, newReason);
    }

    State holding(Amounts newHoldings) {
      return new State(status, date, price, coins, value, newHoldings, reason);
    }
  }

  @JsonProperty
  public @Nullable BigDecimal minCoins() {
    return kind == Kind.MINT ? minimum : null;
  }

  @JsonProperty
  public @Nullable BigDecimal minValue() {
    return kind == Kind.REDEMPTION ? minimum : null;
  }

  /** Under today's labels while it is pending, and then under those of its valuation. */
  @JsonProperty
  public List<AssetQuantity> assets() {
    return AssetQuantity.of(
        state.holdings(), state.status() == Status.PENDING ? labels : labels.on(state.date()));
  }

  /** The dividends not yet paid that went with a slice of the pool, by currency. */
  @JsonProperty
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public SortedMap<String, BigDecimal> receivables() {
    return state.holdings().receivables();
  }

  @Override
  public String eventType() {
    return kind.code() + "." + state.status().code();
  }

  Order with(State newState) {
    return new Order(
        id, serial, kind, account, placedAt, payout, minimum, estimate, newState, labels);
  }
}
