package dev.mlv.market.inflation;

import dev.mlv.common.Refusal;
import dev.mlv.market.files.cells.Headings;
import dev.mlv.market.files.errors.MessageText;
import dev.mlv.market.files.errors.UnreadableFile;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the series of one input, and keeps those that are some area's overall index. */
final class IndexSeries {
  private static final int SERIES_MAX = 100_000;

  private record Key(String area, String unit, String item) {
    /** The same for EA and ea. */
    Key normalised() {
      return new Key(Headings.key(area), Headings.key(unit), Headings.key(item));
    }
  }

  private final @Nullable String statedCurrency;
  private final Map<Key, Optional<Levels>> found = new LinkedHashMap<>();

  /** Spares the work of normalising on each of a bulk file's millions of rows. */
  private final Map<Key, Optional<Levels>> asWritten = new HashMap<>();

  private final Set<String> unknownAreas = new LinkedHashSet<>();
  private final Set<String> otherMeasures = new LinkedHashSet<>();

  /**
   * {@code statedCurrency} is what the user says the input measures, where it does not say itself.
   */
  IndexSeries(@Nullable String statedCurrency) {
    this.statedCurrency = statedCurrency;
  }

  /** Where to put a series' figures; empty if it is of no use. */
  Optional<Levels> find(String file, String area, String unit, String item) {
    if (asWritten.size() > SERIES_MAX) {
      throw Refusal.tooLarge(file + " has more than " + SERIES_MAX + " series.");
    }
    return asWritten.computeIfAbsent(
        new Key(area, unit, item),
        key -> found.computeIfAbsent(key.normalised(), unused -> start(file, key)));
  }

  private Optional<Levels> start(String file, Key key) {
    if (!Dimension.isOverallIndex(key.unit(), key.item())) {
      otherMeasures.add((key.unit() + " " + key.item()).strip());
      return Optional.empty();
    }
    Optional<Area> area =
        Area.find(key.area())
            .or(
                () ->
                    Optional.ofNullable(statedCurrency)
                        .map(currency -> new Area(key.area(), currency, Area.Scope.PART)));
    if (area.isEmpty()) {
      unknownAreas.add(key.area());
    }
    return area.filter(known -> statedCurrency == null || known.currency().equals(statedCurrency))
        .map(
            known ->
                new Levels(
                    known,
                    MessageText.quote((key.area() + " " + key.unit()).strip()) + " in " + file));
  }

  /**
   * The series that have any month. An input that has none is refused, with the likeliest cause.
   */
  List<Levels> finish(String input, Consumer<String> warnings) {
    List<Levels> series =
        found.values().stream()
            .flatMap(Optional::stream)
            .filter(levels -> !levels.byMonth.isEmpty())
            .toList();
    String unknown = MessageText.quoteAll(unknownAreas);
    if (!series.isEmpty()) {
      if (!unknownAreas.isEmpty()) {
        warnings.accept(
            "%s: left out what names no country or currency: %s.".formatted(input, unknown));
      }
      return series;
    }
    if (!unknownAreas.isEmpty()) {
      throw Refusal.invalid(
          "%s: no country or currency is named by %s. Say whose index it is, as in --cpi USD=%s."
              .formatted(input, unknown, input));
    }
    String wanted = statedCurrency == null ? "" : " for " + statedCurrency;
    String others =
        otherMeasures.isEmpty()
            ? ""
            : " Rates of change and single items do not count: "
                + MessageText.quoteAll(otherMeasures)
                + ".";
    throw Refusal.invalid(
        "%s has no monthly index of all consumer prices%s.%s".formatted(input, wanted, others));
  }

  /** One series, as it is being read. */
  static final class Levels {
    private final Area area;
    private final String source;
    private final NavigableMap<YearMonth, Double> byMonth = new TreeMap<>();

    private Levels(Area area, String source) {
      this.area = area;
      this.source = source;
    }

    /** NaN is no figure. */
    void put(YearMonth month, double level) {
      Double earlier = Double.isNaN(level) ? null : byMonth.putIfAbsent(month, level);
      if (earlier != null && earlier != level) {
        throw UnreadableFile.whole(
            "%s has both %s and %s for %s. An index has one figure a month."
                .formatted(MessageText.quote(area.name()), earlier, level, month));
      }
    }

    Area area() {
      return area;
    }

    PriceIndex toIndex() {
      return new PriceIndex(area.currency(), source, byMonth);
    }
  }
}
