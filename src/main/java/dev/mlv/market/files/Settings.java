package dev.mlv.market.files;

import dev.mlv.common.CurrencyCodes;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.market.Adjustment;
import dev.mlv.market.ReadOption;
import dev.mlv.market.files.cells.DateOrder;
import dev.mlv.market.files.cells.DecimalMark;
import dev.mlv.market.files.cells.SymbolText;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.function.Function;

/** Checks the value that a user gave for a {@link ReadOption}. */
public final class Settings {
  private Settings() {}

  /** The value in its standard spelling, or a refusal that names the option. */
  public static String standardise(ReadOption option, String value) {
    String field = "--" + option.code();
    String text = Fields.text(field, value, SymbolText.LENGTH_MAX);
    return switch (option) {
      case QUOTE, EXCLUDE, SYMBOL, UNITS_PER ->
          parsed(field, text, SymbolText::parse, "a symbol such as AAPL or EUR");
      case CURRENCY -> parsed(field, text, CurrencyCodes::parse, "a currency code such as EUR");
      case COLUMN, SHEET -> text;
      case ADJUSTED -> Fields.choice(field, text, Adjustment.class).code();
      case ON_CONFLICT -> Fields.choice(field, text, OnConflict.class).code();
      case DATE_ORDER -> Fields.choice(field, text, DateOrder.class).code();
      case DECIMAL -> Fields.choice(field, text, DecimalMark.class).code();
      case TIME_ZONE -> parsed(field, text, ZoneId::of, "a zone such as Europe/Berlin");
      case ENCODING ->
          parsed(field, text, Charset::forName, "a character set such as windows-1251");
    };
  }

  private static String parsed(
      String field, String text, Function<String, ?> lookUp, String wanted) {
    try {
      return String.valueOf(lookUp.apply(text));
    } catch (DateTimeException | IllegalArgumentException | Refusal e) {
      throw Refusal.invalid(field, "must be " + wanted + ".");
    }
  }
}
