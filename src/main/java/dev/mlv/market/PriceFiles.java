package dev.mlv.market;

import dev.mlv.market.FileContents.Kind;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The one way in for files of prices, dividends and splits; see {@code docs/data-formats.md}.
 *
 * <p>Input that is wrong, ambiguous or too large gets one {@link dev.mlv.common.Refusal} that lists
 * the bad lines of all the files.
 */
public final class PriceFiles {
  private PriceFiles() {}

  /** Reads files or folders into a history for the analytics. */
  public static PriceHistory read(
      List<Path> prices, List<Path> dividends, ReadOptions options, Consumer<String> warnings) {
    FileContents contents =
        contents(
            prices.stream().map(InputFile::of).toList(),
            dividends.stream().map(InputFile::of).toList(),
            List.of(),
            options,
            warnings);
    return history(contents, options, warnings);
  }

  /** Reads what the files hold, as it is. Any of the lists may be empty. */
  public static FileContents contents(
      List<InputFile> prices,
      List<InputFile> dividends,
      List<InputFile> splits,
      ReadOptions options,
      Consumer<String> warnings) {
    return FileReaders.INSTANCE.contents(
        Map.of(Kind.CLOSES, prices, Kind.DIVIDENDS, dividends, Kind.SPLITS, splits),
        options,
        warnings);
  }

  /** Puts the contents on one calendar, adjusted for splits and in the quote currency. */
  public static PriceHistory history(
      FileContents contents, ReadOptions options, Consumer<String> warnings) {
    return FileReaders.INSTANCE.history(contents, options, warnings);
  }

  /**
   * Puts the contents on one exchange's days, with each instrument's terms. A close is carried over
   * its own exchange's holidays, and converted at each day's rate.
   *
   * @param calendar the MIC of the exchange whose days are the coin's
   */
  public static PriceHistory history(
      FileContents contents,
      InstrumentTable instruments,
      String calendar,
      ReadOptions options,
      Consumer<String> warnings) {
    return FileReaders.INSTANCE.history(contents, instruments, calendar, options, warnings);
  }

  /** Describes each unexplained jump against the market, of which the warning names only a few. */
  public static List<String> largeMoves(PriceHistory history) {
    return FileReaders.INSTANCE.largeMoves(history);
  }
}
