package dev.mlv.market.files;

import dev.mlv.common.Refusal;
import dev.mlv.market.Adjustment;
import dev.mlv.market.FileContents.Dividend;
import dev.mlv.market.FileContents.Split;
import dev.mlv.market.PriceSeries;
import dev.mlv.market.files.errors.MessageText;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The dividends and splits found so far. One that is delivered twice counts once. */
final class ActionsBuilder {
  /** 1:3 and 0.333333 are the same split. */
  private static final double RATIO_TOLERANCE = 1e-4;

  private record Key(LocalDate date, String symbol) {
    static final Comparator<Key> ORDER = Comparator.comparing(Key::date).thenComparing(Key::symbol);

    @Override
    public String toString() {
      return symbol + " on " + date;
    }
  }

  private final Map<Key, Set<BigDecimal>> listed = new TreeMap<>(Key.ORDER);
  private final Map<Key, Set<BigDecimal>> besideCloses = new TreeMap<>(Key.ORDER);
  private final Map<Key, BigDecimal> splits = new TreeMap<>(Key.ORDER);

  void addDividend(String symbol, LocalDate date, BigDecimal amount, boolean isBesideCloses) {
    (isBesideCloses ? besideCloses : listed)
        .computeIfAbsent(new Key(date, symbol), unused -> new TreeSet<>())
        .add(amount);
  }

  void addSplit(String symbol, LocalDate date, BigDecimal ratio) {
    BigDecimal known = splits.putIfAbsent(new Key(date, symbol), ratio);
    if (known != null
        && Math.abs(known.doubleValue() / ratio.doubleValue() - 1) > RATIO_TOLERANCE) {
      throw Refusal.invalid(
          "%s splits on %s by both %s and %s. Remove one."
              .formatted(symbol, date, known.toPlainString(), ratio.toPlainString()));
    }
  }

  /** Where a list of dividends and a column beside the closes both give one, the list's is kept. */
  List<Dividend> dividends(Map<String, PriceSeries> series, Consumer<String> warnings) {
    Map<Key, Set<BigDecimal>> all = new TreeMap<>(Key.ORDER);
    Set<String> leftOut = new TreeSet<>();
    besideCloses.forEach(
        (key, amounts) -> {
          if (includesDividends(series.get(key.symbol()))) {
            leftOut.add(key.symbol());
          } else {
            all.put(key, amounts);
          }
        });
    all.putAll(listed);
    List<String> twice =
        listed.keySet().stream()
            .map(Key::symbol)
            .distinct()
            .filter(symbol -> includesDividends(series.get(symbol)))
            .toList();
    if (!twice.isEmpty()) {
      warnings.accept(
          "The closes of "
              + MessageText.list(twice)
              + " already include dividends, so the dividends given for them count twice. Use closes that are not adjusted for dividends.");
    }
    twice.forEach(leftOut::remove);
    if (!leftOut.isEmpty()) {
      warnings.accept(
          "The closes of "
              + MessageText.list(leftOut)
              + " already include dividends, so the dividends beside them are left out.");
    }
    List<Key> several =
        all.entrySet().stream()
            .filter(entry -> entry.getValue().size() > 1)
            .map(Map.Entry::getKey)
            .toList();
    if (!several.isEmpty()) {
      warnings.accept(
          "Different dividends with one ex-date are added up: " + MessageText.list(several) + ".");
    }
    List<Dividend> dividends = new ArrayList<>();
    all.forEach(
        (key, amounts) ->
            dividends.add(
                new Dividend(
                    key.symbol(),
                    key.date(),
                    amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add))));
    return List.copyOf(dividends);
  }

  List<Split> splits(Map<String, PriceSeries> series, Consumer<String> warnings) {
    List<Split> found = new ArrayList<>();
    splits.forEach(
        (key, ratio) -> {
          PriceSeries closes = series.get(key.symbol());
          boolean applied = closes != null && isApplied(closes, key, ratio.doubleValue(), warnings);
          found.add(new Split(key.symbol(), key.date(), ratio, applied));
        });
    return List.copyOf(found);
  }

  /**
   * Whether the closes already allow for the split. Warns if that is a guess about a small split,
   * or contradicts what the file says.
   */
  private static boolean isApplied(
      PriceSeries series, Key key, double ratio, Consumer<String> warnings) {
    Adjustment adjustment = series.adjustment();
    boolean isSmooth = series.isAdjustedFor(key.date(), ratio);
    boolean isPlain = PriceSeries.isPlainSplit(ratio);
    boolean isDoubtful =
        adjustment == Adjustment.UNKNOWN ? !isPlain : isSmooth != adjustment.includesSplits();
    if (isDoubtful && series.reachesAcross(key.date())) {
      warnings.accept(
          "Going by the closes around it, the split of "
              + key
              + " is "
              + (isSmooth ? "already in them" : "not yet in them")
              + (isPlain
                  ? ", though they are said to be " + ReadingSummary.describe(adjustment) + "."
                  : "; --adjusted settles it."));
    }
    return isSmooth;
  }

  private static boolean includesDividends(@Nullable PriceSeries series) {
    return series != null && series.adjustment() == Adjustment.SPLITS_AND_DIVIDENDS;
  }
}
