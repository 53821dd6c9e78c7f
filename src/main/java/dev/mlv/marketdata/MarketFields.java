package dev.mlv.marketdata;

import dev.mlv.common.Assets;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.instruments.Instruments;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the market's own kinds of field as users type them. */
public final class MarketFields {
  private static final int SYMBOL_LENGTH_MAX = 64;

  /** Enough for a feed that writes doubles in full. */
  private static final int PRICE_PLACES_MAX = 20;

  private MarketFields() {}

  public static String symbol(String field, @Nullable String text) {
    String symbol = Fields.text(field, text, SYMBOL_LENGTH_MAX).toUpperCase(Locale.ROOT);
    if (!Assets.isStock(symbol)) {
      throw Refusal.invalid(field, "must not be the code of the dollar or the coin.");
    }
    return symbol;
  }

  /** One or more symbols, without repeats. */
  public static List<String> symbols(String field, @Nullable List<String> texts) {
    List<String> given = Fields.required(field, texts);
    if (given.isEmpty() || given.size() > MarketDraft.INSTRUMENTS_MAX) {
      throw Refusal.invalid(field, "must hold 1 to " + MarketDraft.INSTRUMENTS_MAX + " symbols.");
    }
    return IntStream.range(0, given.size())
        .mapToObj(i -> symbol(field + "[" + i + "]", given.get(i)))
        .distinct()
        .toList();
  }

  /** The instrument that the symbol means on the date. */
  public static int instrument(String field, MarketSnapshot known, String symbol, LocalDate date) {
    int instrument = known.find(symbol, date);
    if (instrument == Instruments.UNKNOWN) {
      throw Refusal.unacceptable(
          "unknown-symbol", field, "No instrument is called " + symbol + ".");
    }
    return instrument;
  }

  /** A price or a number of shares: above zero. */
  public static BigDecimal price(String field, @Nullable String text) {
    BigDecimal price = amount(field, text);
    if (price.signum() == 0) {
      throw Refusal.invalid(field, "must be greater than zero.");
    }
    return price;
  }

  public static BigDecimal amount(String field, @Nullable String text) {
    BigDecimal amount = Fields.decimal(field, text, PRICE_PLACES_MAX);
    if (amount.signum() < 0) {
      throw Refusal.invalid(field, "must not be negative.");
    }
    return amount;
  }
}
