package dev.mlv.market.files.cells;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as it was written, taken apart.
 *
 * @param order the order of the three numbers, or null if the spelling leaves it open
 * @param offset null unless the text names a moment
 */
public record DateText(
    int first,
    int second,
    int third,
    @Nullable DateOrder order,
    LocalTime time,
    @Nullable ZoneOffset offset) {
  public static final int LENGTH_MAX = 80;
  private static final int YEAR_MIN = 1700;
  private static final int YEAR_MAX = 2099;

  /** As in POSIX, 69 is 1969 and 68 is 2068. */
  private static final int CENTURY_PIVOT = 69;

  private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
  private static final Pattern SERIAL = Pattern.compile("([0-9]{5})(?:[.,][0-9]+)?");
  private static final Pattern UNIX =
      Pattern.compile("([0-9]{9,10})(?:000|[0-9]{3}|0{6}|0{9})?(?:\\.0+)?");
  private static final Pattern COMPACT = Pattern.compile("([0-9]{4})([0-9]{2})([0-9]{2})(?:\\.0)?");
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:T|,? +)(?<hour>[01]?[0-9]|2[0-3]):(?<minute>[0-5][0-9])(?::[0-9]{2}(?:[.,][0-9]+)?)?(?: ?(?<half>[AP])M)?"
              + " ?(?<utc>Z|UTC|GMT)?(?<offset>[-+][0-9]{2}(?::?[0-9]{2})?)?(?: ?\\[?[A-Z][A-Z_/]+\\]?)?");
  private static final Pattern IGNORED_WORDS =
      Pattern.compile(
          "(?i)^'|\\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\\b|(?<=[0-9])(?:st|nd|rd|th)\\b|\\b(?:of|de)\\b|[年月日년월일]");
  private static final String PIECE = "([0-9]{1,4}(?![0-9])|\\p{L}{3,}+)";
  private static final Pattern THREE_PIECES =
      Pattern.compile("[ ,]*" + PIECE + "[-/., ]*" + PIECE + "[-/., ]*" + PIECE + "[ .,]*");

  /** Null unless the text has the shape of a date. Bare numbers are left to {@link #ofNumber}. */
  public static @Nullable DateText of(String written) {
    if (written.length() > LENGTH_MAX) {
      return null;
    }
    String text = Normalizer.normalize(written, Normalizer.Form.NFKC);
    Matcher clock = TIME.matcher(text);
    boolean hasTime = clock.find();
    String day =
        hasTime ? text.substring(0, clock.start()) + " " + text.substring(clock.end()) : text;
    Matcher compact = COMPACT.matcher(day.strip());
    Matcher pieces =
        hasTime && compact.matches()
            ? compact
            : THREE_PIECES.matcher(IGNORED_WORDS.matcher(day).replaceAll(" "));
    if (!pieces.matches()) {
      return null;
    }
    try {
      return ofPieces(
          pieces, hasTime ? time(clock) : LocalTime.MIDNIGHT, hasTime ? offset(clock) : null);
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Reads 20240131, a spreadsheet's serial number, or Unix time. */
  public static @Nullable DateText ofNumber(String text) {
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      return ofPieces(compact, LocalTime.MIDNIGHT, null);
    }
    Matcher serial = SERIAL.matcher(text);
    if (serial.matches()) {
      return ofDate(
          SPREADSHEET_EPOCH.plusDays(Integer.parseInt(serial.group(1))), LocalTime.MIDNIGHT, null);
    }
    Matcher unix = UNIX.matcher(text);
    if (unix.matches()) {
      OffsetDateTime moment =
          Instant.ofEpochSecond(Long.parseLong(unix.group(1))).atOffset(ZoneOffset.UTC);
      return ofDate(moment.toLocalDate(), moment.toLocalTime(), ZoneOffset.UTC);
    }
    return null;
  }

  /** Whether the text is a day of the calendar in some order. */
  public static boolean isDate(String text) {
    DateText date = of(text);
    return date != null
        && (date.in(DateOrder.DMY) != null
            || date.in(DateOrder.MDY) != null
            || date.in(DateOrder.YMD) != null);
  }

  /** The day as written, in the given order unless it has its own; null if there is no such day. */
  public @Nullable LocalDate in(DateOrder assumed) {
    return switch (order == null ? assumed : order) {
      case DMY -> date(third, second, first);
      case MDY -> date(third, first, second);
      case YMD -> date(first, second, third);
    };
  }

  private static @Nullable LocalDate date(int year, int month, int day) {
    int fullYear = year >= 100 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
    boolean exists =
        fullYear >= YEAR_MIN
            && fullYear <= YEAR_MAX
            && month >= 1
            && month <= 12
            && YearMonth.of(fullYear, month).isValidDay(day);
    return exists ? LocalDate.of(fullYear, month, day) : null;
  }

  private static DateText ofDate(LocalDate date, LocalTime time, @Nullable ZoneOffset offset) {
    return new DateText(
        date.getYear(), date.getMonthValue(), date.getDayOfMonth(), DateOrder.YMD, time, offset);
  }

  private static @Nullable DateText ofPieces(
      Matcher pieces, LocalTime time, @Nullable ZoneOffset offset) {
    List<Integer> numbers = new ArrayList<>();
    var shape = new StringBuilder();
    for (int i = 1; i <= 3; i++) {
      String piece = pieces.group(i);
      boolean isName = Character.isLetter(piece.charAt(0));
      numbers.add(
          isName
              ? MonthNames.NUMBERS.getOrDefault(Headings.key(piece), 0)
              : Integer.valueOf(piece));
      shape.append(isName ? 'M' : Character.forDigit(piece.length(), 10));
    }
    String lengths = shape.toString().replace('1', '2');
    // A year has two digits or four.
    if ((shape.charAt(0) != '4' && shape.charAt(2) == '1')
        || pieces.group(1).startsWith("00")
        || pieces.group(3).matches("00..")) {
      return null;
    }
    return switch (lengths) {
      case "422", "4M2" ->
          new DateText(numbers.get(0), numbers.get(1), numbers.get(2), DateOrder.YMD, time, offset);
      case "2M2", "2M4" ->
          new DateText(numbers.get(0), numbers.get(1), numbers.get(2), DateOrder.DMY, time, offset);
      case "M22", "M24" ->
          new DateText(numbers.get(0), numbers.get(1), numbers.get(2), DateOrder.MDY, time, offset);
      case "222", "224" ->
          new DateText(numbers.get(0), numbers.get(1), numbers.get(2), null, time, offset);
      default -> null;
    };
  }

  private static LocalTime time(Matcher clock) {
    int hour = Integer.parseInt(clock.group("hour"));
    String half = clock.group("half");
    if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
    }
    return LocalTime.of(hour, Integer.parseInt(clock.group("minute")));
  }

  private static @Nullable ZoneOffset offset(Matcher clock) {
    if (clock.group("offset") != null) {
      return ZoneOffset.of(clock.group("offset"));
    }
    return clock.group("utc") == null ? null : ZoneOffset.UTC;
  }

  /** Loaded on first use, since the locales' data takes a while and most files need none. */
  private static final class MonthNames {
    static final Map<String, Integer> NUMBERS = load();

    private static Map<String, Integer> load() {
      var numbers = new HashMap<>(Map.of("sept", 9, "mrz", 3));
      for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl", "pl")) {
        for (Month month : Month.values()) {
          for (TextStyle style :
              List.of(
                  TextStyle.FULL,
                  TextStyle.SHORT,
                  TextStyle.FULL_STANDALONE,
                  TextStyle.SHORT_STANDALONE)) {
            numbers.putIfAbsent(
                Headings.key(month.getDisplayName(style, Locale.forLanguageTag(language))),
                month.getValue());
          }
        }
      }
      return Map.copyOf(numbers);
    }
  }
}
