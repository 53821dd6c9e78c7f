package dev.mlv.market.files;

import dev.mlv.common.Coded;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.market.Adjustment;
import dev.mlv.market.ReadOption;
import dev.mlv.market.ReadOptions;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The options that apply to one table, as values. Null leaves the matter to the reader. */
public final class Settings {
  enum OnConflict implements Coded {
    FIRST,
    LAST
  }

  private final ReadOptions options;
  private final String file;

  Settings(ReadOptions options, String file) {
    this.options = options;
    this.file = file;
  }

  /** The value in its standard spelling, or a refusal that names the option. */
  public static String standardise(ReadOption option, String value) {
    String field = "--" + option.code();
    String text = Fields.text(field, value, Symbols.LENGTH_MAX);
    return switch (option) {
      case QUOTE, EXCLUDE, SYMBOL, UNITS_PER ->
          parsed(field, text, Symbols::parse, "a symbol such as AAPL or EUR");
      case CURRENCY -> parsed(field, text, Currencies::parse, "a currency code such as EUR");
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

  @Nullable String text(ReadOption option) {
    return options.find(option, file).orElse(null);
  }

  <E extends Enum<E> & Coded> @Nullable E choice(ReadOption option, Class<E> type) {
    return options.find(option, file).map(code -> Coded.parse(type, code)).orElse(null);
  }

  @Nullable Charset encoding() {
    return options.find(ReadOption.ENCODING, file).map(Charset::forName).orElse(null);
  }

  @Nullable ZoneId zone() {
    return options.find(ReadOption.TIME_ZONE, file).map(ZoneId::of).orElse(null);
  }
}
