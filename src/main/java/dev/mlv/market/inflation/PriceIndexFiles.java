package dev.mlv.market.inflation;

import dev.mlv.common.CurrencyCodes;
import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.ReadErrors;
import dev.mlv.market.files.errors.UnreadableFile;
import dev.mlv.market.files.sources.TableLocation;
import dev.mlv.market.files.sources.Unpacker;
import dev.mlv.market.inflation.IndexSeries.Levels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads monthly consumer price indices: the BIS's, FRED's, Eurostat's, or a plain table of them.
 */
public final class PriceIndexFiles {
  private PriceIndexFiles() {}

  /**
   * A file, folder or archive of indices.
   *
   * @param currency the only one to take from it, and that of a series that names no country
   */
  public record Input(InputFile file, @Nullable String currency) {
    private static final Pattern WITH_CURRENCY = Pattern.compile("([A-Za-z]{3})=(.+)");

    /** From {@code FILE} or {@code CURRENCY=FILE}. */
    public static Input parse(String typed) {
      Matcher parts = WITH_CURRENCY.matcher(typed);
      return parts.matches()
          ? new Input(InputFile.of(Path.of(parts.group(2))), CurrencyCodes.parse(parts.group(1)))
          : new Input(InputFile.of(Path.of(typed)), null);
    }
  }

  /** One index for each currency, in the order of the files. */
  public static List<PriceIndex> read(
      List<Input> inputs, ReadOptions options, Consumer<String> warnings) {
    Map<String, List<Levels>> byCurrency = new LinkedHashMap<>();
    for (Input input : inputs) {
      for (Levels series : read(input, options, warnings)) {
        byCurrency
            .computeIfAbsent(series.area().currency(), unused -> new ArrayList<>())
            .add(series);
      }
    }
    return byCurrency.values().stream().map(rivals -> choose(rivals, warnings)).toList();
  }

  private static List<Levels> read(Input input, ReadOptions options, Consumer<String> warnings) {
    var errors = new ReadErrors();
    var series = new IndexSeries(input.currency());
    try (var unpacker = new Unpacker(options, errors, warnings)) {
      for (TableLocation location : unpacker.unpack(List.of(input.file())).get(0).locations()) {
        try {
          IndexTable.read(location, options, series, errors, warnings);
        } catch (UnreadableFile e) {
          if (e.isOtherContent() && location.isMember()) {
            warnings.accept("Skipped " + e.describe(location.name()));
          } else {
            errors.add(location.name(), e);
          }
        }
      }
    }
    errors.refuseIfAny();
    return series.finish(MessageText.printable(input.file().name()), warnings);
  }

  /** The area that stands best for the currency, and of its series on several bases the longest. */
  private static PriceIndex choose(List<Levels> rivals, Consumer<String> warnings) {
    Area.Scope best =
        Collections.min(rivals.stream().map(series -> series.area().scope()).toList());
    List<Levels> leading = rivals.stream().filter(series -> series.area().scope() == best).toList();
    List<String> areas = leading.stream().map(series -> series.area().name()).distinct().toList();
    PriceIndex chosen =
        Collections.max(
            leading.stream().map(Levels::toIndex).toList(),
            Comparator.comparingInt(index -> index.levels().size()));
    if (best == Area.Scope.PART && areas.size() > 1) {
      throw Refusal.invalid(
          "The index for %s could be any of %s. Add that of the whole currency area, keep only one, or name a column with --column."
              .formatted(chosen.currency(), MessageText.quoteAll(areas)));
    }
    if (leading.size() > 1) {
      warnings.accept(
          "Of %d indices for %s, the longest is used: %s."
              .formatted(leading.size(), chosen.currency(), chosen.source()));
    }
    return chosen;
  }
}
