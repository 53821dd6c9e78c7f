package dev.mlv.fixings.live;

import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.index.Window;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Intraday prices as a feed sends them.
 *
 * @param observedAt when they were seen; now, if absent
 * @param prices in dollars by symbol, for a share as it trades at that time
 */
public record SnapshotRequest(@Nullable String observedAt, @Nullable Map<String, String> prices) {
  private static final int SYMBOL_LENGTH_MAX = 64;

  /** Enough for a feed that writes doubles in full. */
  private static final int PLACES_MAX = 20;

  Instant timeOr(Instant now) {
    try {
      return observedAt == null ? now : OffsetDateTime.parse(observedAt.strip()).toInstant();
    } catch (DateTimeParseException e) {
      throw Refusal.invalid("observedAt", "must be a time such as 2025-12-31T15:30:00Z.");
    }
  }

  Map<String, BigDecimal> checkedPrices() {
    Map<String, String> texts = Fields.required("prices", prices);
    if (texts.isEmpty() || texts.size() > Window.ASSETS_MAX) {
      throw Refusal.invalid("prices", "must hold 1 to " + Window.ASSETS_MAX + " symbols.");
    }
    Map<String, BigDecimal> checked = new LinkedHashMap<>();
    texts.forEach(
        (key, text) -> {
          String symbol = Fields.text("prices", key, SYMBOL_LENGTH_MAX).toUpperCase(Locale.ROOT);
          String field = "prices." + symbol;
          BigDecimal price = Fields.decimal(field, text, PLACES_MAX);
          if (price.signum() <= 0) {
            throw Refusal.invalid(field, "must be greater than zero.");
          }
          if (checked.put(symbol, price) != null) {
            throw Refusal.invalid(field, "is given twice.");
          }
        });
    return checked;
  }
}
