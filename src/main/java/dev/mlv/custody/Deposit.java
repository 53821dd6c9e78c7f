package dev.mlv.custody;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mlv.common.InstrumentId;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Assets that the custodian says have arrived for a client, under the label that they had that day.
 */
public record Deposit(
    String id,
    @JsonIgnore long serial,
    String account,
    String asset,
    @Nullable InstrumentId instrumentId,
    BigDecimal quantity,
    String reference,
    Instant confirmedAt)
    implements ClientRecord {

  @Override
  public String eventType() {
    return "deposit.confirmed";
  }
}
