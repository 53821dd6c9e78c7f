package dev.mlv.custody.cash;

import dev.mlv.common.Currency;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the currencies and dates of statements and transfers. */
final class CashFields {
  /**
   * How far back a date may lie, since the books of a past day are worked out from every entry
   * since.
   */
  private static final int DAYS_BEFORE_MAX = 366;

  private CashFields() {}

  static Currency currency(String field, @Nullable String typed) {
    String code = Fields.text(field, typed, 40).toUpperCase(Locale.ROOT);
    return Currency.find(code)
        .orElseThrow(
            () ->
                Refusal.invalid(
                    field, "has " + code + ", which is not a currency code such as EUR."));
  }

  /** Refuses a date over a year before today, or after the last. */
  static LocalDate recent(String field, LocalDate date, LocalDate today, LocalDate last) {
    LocalDate first = today.minusDays(DAYS_BEFORE_MAX);
    if (date.isBefore(first) || date.isAfter(last)) {
      throw Refusal.invalid(
          field, "must be between %s and %s, not %s.".formatted(first, last, date));
    }
    return date;
  }
}
