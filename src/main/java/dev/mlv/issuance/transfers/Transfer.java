package dev.mlv.issuance.transfers;

import dev.mlv.custody.ClientRecord;
import dev.mlv.custody.DeliveryStatus;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Coins sent by {@code account} to another account, or to an address on the chain. */
public record Transfer(
    String id,
    String account,
    BigDecimal coins,
    @Nullable String toAccount,
    @Nullable String toAddress,
    DeliveryStatus status,
    Instant requestedAt,
    @Nullable String transactionHash,
    @Nullable String reason)
    implements ClientRecord {

  @Override
  public String eventType() {
    return "transfer." + status.code();
  }
}
