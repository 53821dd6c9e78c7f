package dev.mlv.common;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns what a user typed into a value, or into a {@link Refusal} that names the field. */
public final class Fields {
  /** Amounts stay below 10^15, which no real order reaches and every column can hold. */
  private static final int WHOLE_DIGITS_MAX = 15;

  private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,60}(\\.[0-9]{1,60})?");
  private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");

  private Fields() {}

  public static <T> T required(String field, @Nullable T value) {
    if (value == null) {
      throw Refusal.invalid(field, "is required.");
    }
    return value;
  }

  /** One line of text, stripped, that is not blank. */
  public static String text(String field, @Nullable String value, int lengthMax) {
    String text = required(field, value).strip();
    if (text.isEmpty()) {
      throw Refusal.invalid(field, "must not be blank.");
    }
    if (text.length() > lengthMax) {
      throw Refusal.invalid(field, "must be at most " + lengthMax + " characters long.");
    }
    if (text.codePoints().anyMatch(Fields::isUnprintable)) {
      throw Refusal.invalid(field, "must not contain control characters.");
    }
    return text;
  }

  /** A positive amount of the asset, no finer than the asset is booked. */
  public static BigDecimal amount(String field, @Nullable String value, Asset asset) {
    return positive(field, decimal(field, value, asset.places()));
  }

  /** The same, for an asset that is known by name. */
  public static BigDecimal amount(String field, @Nullable String value, String asset) {
    return positive(field, decimal(field, value, Assets.scale(asset)));
  }

  private static BigDecimal positive(String field, BigDecimal amount) {
    if (amount.signum() <= 0) {
      throw Refusal.invalid(field, "must be greater than zero.");
    }
    return amount;
  }

  /** A plain decimal of either sign, with at most {@code scaleMax} significant places. */
  public static BigDecimal decimal(String field, @Nullable String value, int scaleMax) {
    String text = required(field, value).strip();
    if (!DECIMAL.matcher(text).matches()) {
      throw Refusal.invalid(field, "must be a plain decimal number, such as \"12.50\".");
    }
    BigDecimal number = new BigDecimal(text);
    if (number.stripTrailingZeros().scale() > scaleMax) {
      throw Refusal.invalid(
          field,
          scaleMax == 0
              ? "must be a whole number."
              : "must have at most " + scaleMax + " decimal places.");
    }
    if (number.precision() - number.scale() > WHOLE_DIGITS_MAX) {
      throw Refusal.invalid(field, "must be less than 10^" + WHOLE_DIGITS_MAX + ".");
    }
    return number.scale() > scaleMax ? number.setScale(scaleMax) : number;
  }

  public static LocalDate date(String field, @Nullable String value) {
    String text = required(field, value).strip();
    if (!DATE.matcher(text).matches()) {
      throw Refusal.invalid(field, "must be a date such as 2025-12-31.");
    }
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw Refusal.invalid(field, "is not a day of the calendar: " + text + ".");
    }
  }

  /** The constant whose {@link Coded#code()} is the value, in any letter case. */
  public static <E extends Enum<E> & Coded> E choice(
      String field, @Nullable String value, Class<E> type) {
    String text = required(field, value).strip();
    E[] choices = type.getEnumConstants();
    for (E choice : choices) {
      if (choice.code().equalsIgnoreCase(text)) {
        return choice;
      }
    }
    String codes = String.join(", ", Arrays.stream(choices).map(c -> c.code()).toList());
    throw Refusal.invalid(field, "must be one of: " + codes + ".");
  }

  /** Like {@link #choice}, for a filter that may be left out. */
  public static <E extends Enum<E> & Coded> @Nullable E optionalChoice(
      String field, @Nullable String value, Class<E> type) {
    return value == null || value.isEmpty() ? null : choice(field, value, type);
  }

  public static @Nullable LocalDate optionalDate(String field, @Nullable String value) {
    return value == null || value.isEmpty() ? null : date(field, value);
  }

  /** Makes text that we cannot refuse, such as another system's error, safe to store and log. */
  public static String oneLine(String text, int lengthMax) {
    StringBuilder line = new StringBuilder();
    text.codePoints()
        .limit(lengthMax)
        .forEach(c -> line.appendCodePoint(isUnprintable(c) ? ' ' : c));
    return line.toString();
  }

  /** Postgres can store neither a NUL nor half a surrogate pair, and line breaks forge logs. */
  private static boolean isUnprintable(int codePoint) {
    return Character.isISOControl(codePoint) || Character.getType(codePoint) == Character.SURROGATE;
  }
}
