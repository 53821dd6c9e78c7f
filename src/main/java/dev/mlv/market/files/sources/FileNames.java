package dev.mlv.market.files.sources;

import dev.mlv.market.FileContents.Kind;
import dev.mlv.market.files.errors.UnreadableFile;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the name of a file says about the one instrument in it. */
public final class FileNames {
  private static final Pattern ENDING =
      Pattern.compile("(?i)( ?\\(\\d+\\)| - copy)?(\\.(csv|tsv|tab|txt|xls[xm]|gz))+$");
  private static final Pattern STOOQ =
      Pattern.compile("(?:^|-)(\\^?[a-z0-9]+(?:-[a-z])?)(_us)?_d$");
  private static final Pattern DATES =
      Pattern.compile("(?<!\\d)(19|20)\\d\\d(-?\\d\\d-?\\d\\d)?(?!\\d)");
  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}\\p{M}.^=&]+");
  private static final Set<String> QUOTE_CURRENCIES =
      Set.of("USD", "EUR", "GBP", "JPY", "CHF", "CAD", "AUD");
  private static final Set<String> FILLER =
      Set.of(
          "adjusted",
          "alphavantage",
          "close",
          "closes",
          "daily",
          "data",
          "dividend",
          "dividends",
          "download",
          "export",
          "fred",
          "historical",
          "historicaldata",
          "history",
          "investing",
          "nasdaq",
          "price",
          "prices",
          "quotes",
          "split",
          "splits",
          "stdin",
          "stock",
          "stooq",
          "tiingo",
          "to",
          "upload",
          "yahoo",
          "yfinance");

  private FileNames() {}

  public static String stem(String name) {
    return ENDING.matcher(name).replaceFirst("");
  }

  /** KO from {@code KO.csv}, {@code ko_us_d.csv} or {@code HistoricalData_KO (1).csv}. */
  public static Optional<String> symbol(String name) {
    String stem = stem(name);
    Matcher stooq = STOOQ.matcher(stem);
    if (stooq.find()) {
      return Optional.of(stooq.group(1));
    }
    List<String> words = words(stem);
    if (words.size() == 1) {
      return isFiller(stem) ? Optional.empty() : Optional.of(stem);
    }
    List<String> significant =
        words(DATES.matcher(stem).replaceAll("")).stream().filter(word -> !isFiller(word)).toList();
    List<String> capitals = significant.stream().filter(word -> word.equals(upper(word))).toList();
    boolean hasTicker =
        capitals.stream()
            .anyMatch(
                word ->
                    word.chars().anyMatch(Character::isLetter) && !QUOTE_CURRENCIES.contains(word));
    List<String> chosen = hasTicker && significant.size() < words.size() ? capitals : significant;
    // Gold in dollars is GOLD, but Yahoo's BTC-USD keeps its name.
    if (!hasTicker
        && chosen.size() > 1
        && isCurrency(chosen.get(chosen.size() - 1))
        && !isCurrency(chosen.get(0))) {
      chosen = chosen.subList(0, chosen.size() - 1);
    }
    return chosen.isEmpty() ? Optional.empty() : Optional.of(String.join("-", chosen));
  }

  /** USD from {@code gold-usd-daily.csv} or {@code BTC-USD.csv}. */
  public static Optional<String> currency(String name) {
    return words(stem(name)).stream()
        .filter(word -> !isFiller(word))
        .skip(1)
        .filter(FileNames::isCurrency)
        .map(FileNames::upper)
        .reduce((a, b) -> b);
  }

  /** Stooq adjusts American stocks for dividends, and only the file's name tells its source. */
  public static boolean isStooqStock(String name) {
    return stem(name).endsWith("_us_d");
  }

  /**
   * A folder may hold dividends.csv beside closes.csv, and a wide table does not say which it is.
   */
  public static Kind kind(String name, Kind given) {
    if (hasWord(name, "adjusted") || hasWord(name, "close") || hasWord(name, "price")) {
      if (given != Kind.CLOSES) {
        throw UnreadableFile.otherContent("its name says that it holds prices.");
      }
      return given;
    }
    if (hasWord(name, "dividend")) {
      return Kind.DIVIDENDS;
    }
    return hasWord(name, "split") ? Kind.SPLITS : given;
  }

  private static boolean hasWord(String name, String singular) {
    return words(stem(name)).stream()
        .anyMatch(word -> word.equalsIgnoreCase(singular) || word.equalsIgnoreCase(singular + "s"));
  }

  private static List<String> words(String stem) {
    return WORD_BREAK.splitAsStream(stem).filter(word -> !word.isEmpty()).toList();
  }

  /** A short word in capitals, such as DATA or TO, is taken for a ticker. */
  private static boolean isFiller(String word) {
    return FILLER.contains(word.toLowerCase(Locale.ROOT))
        && (word.length() > 4 || !word.equals(upper(word)));
  }

  private static boolean isCurrency(String word) {
    return QUOTE_CURRENCIES.contains(upper(word));
  }

  private static String upper(String word) {
    return word.toUpperCase(Locale.ROOT);
  }
}
