package dev.mlv.market.files;

import dev.mlv.market.FileContents;
import dev.mlv.market.FileContents.Kind;
import dev.mlv.market.FileReaders;
import dev.mlv.market.InputFile;
import dev.mlv.market.InstrumentTable;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.ReadOption;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.SmallTable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Offers this package's readers to {@code market}. It is registered in META-INF/services. */
public final class StandardFileReaders implements FileReaders {
  @Override
  public FileContents contents(
      Map<Kind, List<InputFile>> inputs, ReadOptions options, Consumer<String> warnings) {
    return new MarketReader(options, warnings).read(inputs);
  }

  @Override
  public PriceHistory history(
      FileContents contents, ReadOptions options, Consumer<String> warnings) {
    return warnOfJumps(new HistoryBuilder(contents, options, warnings).build(), warnings);
  }

  @Override
  public PriceHistory history(
      FileContents contents,
      InstrumentTable instruments,
      String calendar,
      ReadOptions options,
      Consumer<String> warnings) {
    var matched = new MatchedTerms(instruments, contents.series());
    FileContents denominated =
        new FileContents(
            contents.series().stream().map(matched::denominate).toList(),
            contents.dividends(),
            contents.splits(),
            contents.readings());
    PriceHistory history =
        new HistoryBuilder(
                denominated,
                options,
                warnings,
                members -> new ExchangeCalendars(members, matched::of, calendar))
            .build();
    return warnOfJumps(matched.attachTo(history, warnings), warnings);
  }

  private static PriceHistory warnOfJumps(PriceHistory history, Consumer<String> warnings) {
    new Jumps(history).warning().ifPresent(warnings);
    return history;
  }

  @Override
  public List<String> largeMoves(PriceHistory history) {
    return new Jumps(history).all();
  }

  @Override
  public <T> List<T> list(
      InputFile file,
      ReadOptions options,
      List<SmallTable.Column> columns,
      Function<SmallTable.Row, T> mapper) {
    return ListReader.read(file, options, columns, mapper);
  }

  @Override
  public String standardise(ReadOption option, String value) {
    return Settings.standardise(option, value);
  }
}
