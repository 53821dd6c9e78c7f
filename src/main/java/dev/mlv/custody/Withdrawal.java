package dev.mlv.custody;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mlv.common.Asset;
import dev.mlv.common.InstrumentId;
import dev.mlv.instruments.Labels;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Assets on their way out of custody.
 *
 * @param asset its label: today's while it is pending, and afterwards the one under which it ended
 * @param note the custodian's reference once settled, or its reason once failed
 */
public record Withdrawal(
    String id,
    @JsonIgnore long serial,
    String account,
    @JsonIgnore Asset withdrawn,
    String asset,
    BigDecimal quantity,
    String destination,
    DeliveryStatus status,
    Instant requestedAt,
    @Nullable String note)
    implements ClientRecord {
  @JsonProperty
  public @Nullable InstrumentId instrumentId() {
    return withdrawn.instrumentId();
  }

  @Override
  public String eventType() {
    return "withdrawal." + status.code();
  }

  Withdrawal restated(Asset newAsset, BigDecimal newQuantity, Labels labels) {
    return new Withdrawal(
        id,
        serial,
        account,
        newAsset,
        labels.of(newAsset),
        newQuantity,
        destination,
        status,
        requestedAt,
        note);
  }
}
