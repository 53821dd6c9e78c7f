package dev.mlv.custody;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mlv.common.Coded;
import dev.mlv.common.InstrumentId;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Assets that the custodian says have arrived for a client.
 *
 * @param asset the label that it had that day
 * @param valueDate when the bank or the depository received it
 * @param approvalId the request for a second person's consent, if it needed one
 */
public record Deposit(
    String id,
    @JsonIgnore long serial,
    String account,
    String asset,
    @Nullable InstrumentId instrumentId,
    BigDecimal quantity,
    String reference,
    Instant confirmedAt,
    LocalDate valueDate,
    Status status,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String approvalId)
    implements ClientRecord {
  /** Only a credited deposit is in the client's balance. */
  public enum Status implements Coded {
    /** It awaits a second person. */
    PENDING,
    CREDITED,
    /** Its approval was rejected, or has expired. */
    REJECTED,
    REVERSED
  }

  /** Receivers take {@code deposit.confirmed} to mean that the assets can be spent. */
  @Override
  public String eventType() {
    return "deposit." + (status == Status.CREDITED ? "confirmed" : status.code());
  }
}
