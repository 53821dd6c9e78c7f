package dev.mlv.console.ui;

import dev.mlv.common.Coded;
import dev.mlv.common.Currency;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One value as it is shown, with the number by which it sorts.
 *
 * @param rank NaN if it sorts by its text
 * @param style CSS classes
 * @param exact the whole value, for a tooltip, where the text is rounded or shortened
 */
public record Cell(
    String text, double rank, String style, @Nullable String exact, @Nullable String link) {
  public static final Cell NONE = new Cell("–", Double.NaN, "none", null, null);

  static final Comparator<Cell> ORDER =
      Comparator.comparingDouble(Cell::rank)
          .thenComparing(cell -> cell.text, String.CASE_INSENSITIVE_ORDER);

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final int CODE_LENGTH_MAX = 16;
  private static final MathContext RATE_DIGITS = new MathContext(5);

  public static Cell text(@Nullable Object value) {
    return styled(value, "");
  }

  /** Text that may run over several lines. */
  public static Cell prose(@Nullable String text) {
    return styled(text, "prose");
  }

  public static Cell word(@Nullable Coded value) {
    return value == null ? NONE : text(words(value.code()));
  }

  public static Cell status(Coded status) {
    return status(status.code());
  }

  public static Cell status(String code) {
    return styled(words(code), "badge " + Tone.of(code).code());
  }

  /** An id, an address or a hash, in full. */
  public static Cell code(@Nullable String code) {
    return styled(code, "code");
  }

  public static Cell shortCode(@Nullable String code) {
    if (code == null || code.length() <= CODE_LENGTH_MAX) {
      return code(code);
    }
    String ends = code.substring(0, CODE_LENGTH_MAX - 6) + "…" + code.substring(code.length() - 4);
    return new Cell(ends, Double.NaN, "code", code, null);
  }

  public static Cell time(@Nullable Instant time) {
    return time == null
        ? NONE
        : new Cell(TIME.format(time), (double) time.toEpochMilli(), "", time.toString(), null);
  }

  public static Cell count(@Nullable Number count) {
    return number(count, 0, "", "");
  }

  public static Cell dollars(@Nullable Number amount) {
    return number(amount, 2, "$", "");
  }

  public static Cell wholeDollars(@Nullable Number amount) {
    return number(amount, 0, "$", "");
  }

  /** The coin's price, in which the fourth place still matters. */
  public static Cell price(@Nullable Number price) {
    return number(price, 4, "$", "");
  }

  /** The same in any currency. In yen, two places say as much. */
  public static Cell price(@Nullable Double price, Currency currency) {
    return number(price, price != null && price >= 100 ? 2 : 4, symbol(currency), "");
  }

  /**
   * What one unit of an asset costs in dollars: to the cent, or to five digits for the likes of a
   * yen.
   */
  public static Cell unitPrice(@Nullable Number price) {
    if (price == null) {
      return NONE;
    }
    BigDecimal shown = new BigDecimal(price.toString(), RATE_DIGITS).stripTrailingZeros();
    return number(price, price.doubleValue() < 2 ? Math.max(2, shown.scale()) : 2, "$", "");
  }

  /** What stands before an amount, such as $, € or CHF and a space. */
  static String symbol(Currency currency) {
    String symbol = java.util.Currency.getInstance(currency.code()).getSymbol(Locale.US);
    return symbol.equals(currency.code()) ? symbol + "\u00a0" : symbol;
  }

  public static Cell coins(@Nullable Number coins) {
    return number(coins, 2, "", "");
  }

  public static Cell quantity(@Nullable Number quantity) {
    return number(quantity, 4, "", "");
  }

  public static Cell cover(@Nullable BigDecimal cover) {
    Cell cell = percent(shownCover(cover), 2);
    return cover != null && cover.compareTo(BigDecimal.ONE) < 0 ? cell.toned(Tone.BAD) : cell;
  }

  /** Rounded down, so that a shortfall never reads as 100%. */
  public static @Nullable BigDecimal shownCover(@Nullable BigDecimal cover) {
    return cover == null ? null : cover.setScale(4, RoundingMode.DOWN);
  }

  public static Cell percent(@Nullable Number share, int places) {
    return share == null ? NONE : number(share.doubleValue() * 100, places, "", "%");
  }

  public static Cell number(@Nullable Number value, int places, String prefix, String suffix) {
    if (value == null || !Double.isFinite(value.doubleValue())) {
      return NONE;
    }
    BigDecimal exact =
        value instanceof BigDecimal decimal ? decimal : new BigDecimal(value.toString());
    BigDecimal rounded = exact.setScale(places, RoundingMode.HALF_UP);
    DecimalFormat format =
        new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT));
    format.setMinimumFractionDigits(places);
    String text =
        (rounded.signum() < 0 ? "−" : "") + prefix + format.format(rounded.abs()) + suffix;
    boolean lossy = value instanceof BigDecimal && rounded.compareTo(exact) != 0;
    return new Cell(
        text,
        exact.doubleValue(),
        "",
        lossy ? exact.stripTrailingZeros().toPlainString() : null,
        null);
  }

  /** A code as a reader would write it: {@code in-kind} is "In kind". */
  public static String words(String code) {
    return code.substring(0, 1).toUpperCase(Locale.ROOT) + code.substring(1).replace('-', ' ');
  }

  /** With a plus sign, if it is a number that shows as above zero. */
  public Cell signed() {
    boolean positive = rank > 0 && text.chars().anyMatch(c -> c >= '1' && c <= '9');
    return positive ? new Cell("+" + text, rank, style, exact, link) : this;
  }

  public Cell toned(Tone tone) {
    return new Cell(text, rank, style + " " + tone.code(), exact, link);
  }

  /** It is a link only for those who may open the page. */
  public Cell linkedTo(String path) {
    return new Cell(text, rank, style, exact, path);
  }

  private static Cell styled(@Nullable Object value, String style) {
    String text = value == null ? "" : value.toString();
    return text.isEmpty() ? NONE : new Cell(text, Double.NaN, style, null, null);
  }
}
