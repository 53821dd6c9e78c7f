package dev.mlv.market.files;

import dev.mlv.common.Counts;
import dev.mlv.market.PriceHistory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the moves in a history that would be held for review if they came in live. */
public final class Jumps {
  /** The limit on a move until an operator sets another, and for files read without a service. */
  public static final double DEFAULT_MOVE_MAX = 0.35;

  private static final int NAMED_MAX = 3;
  private static final int FOUND_MAX = 10_000;

  private record Jump(String symbol, LocalDate date, double ratio) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%s %+.0f%% on %s", symbol, 100 * (ratio - 1), date);
    }
  }

  private final List<Jump> found = new ArrayList<>();

  /** No basket has been estimated yet, so the day's median return stands in for its return. */
  public Jumps(PriceHistory history) {
    double[] ratios = new double[history.symbols().size()];
    for (int day = 1; day < history.dates().size() && found.size() < FOUND_MAX; day++) {
      double least = 1;
      double most = 1;
      for (int asset = 0; asset < ratios.length; asset++) {
        double ratio =
            (history.close(day, asset) + history.dividend(day, asset))
                / history.close(day - 1, asset);
        ratios[asset] = history.isQuoted(day, asset) ? ratio : Double.NaN;
        least = ratios[asset] < least ? ratio : least;
        most = ratios[asset] > most ? ratio : most;
      }
      if (most / least > 1 + DEFAULT_MOVE_MAX) {
        collect(history, day, ratios);
      }
    }
  }

  /** A description of each jump, oldest first. */
  public List<String> all() {
    return found.stream().map(Jump::toString).toList();
  }

  /** One warning that names the largest jumps, since a real market has dozens. */
  public Optional<String> warning() {
    String largest =
        found.stream()
            .sorted(Comparator.comparingDouble(jump -> -Math.abs(Math.log(jump.ratio()))))
            .limit(NAMED_MAX)
            .map(Jump::toString)
            .collect(Collectors.joining(", "));
    String rest = found.size() > NAMED_MAX ? " and others, which 'mlv convert' lists" : "";
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Kept "
                + Counts.of(found.size(), "move")
                + " of over "
                + Math.round(100 * DEFAULT_MOVE_MAX)
                + "% against the market that no split or dividend explains: "
                + largest
                + rest
                + ".");
  }

  private void collect(PriceHistory history, int day, double[] ratios) {
    double[] sorted =
        Arrays.stream(ratios).filter(ratio -> !Double.isNaN(ratio)).sorted().toArray();
    double lower = sorted[(sorted.length - 1) / 2];
    double upper = sorted[sorted.length / 2];
    double median = Math.abs(Math.log(lower)) < Math.abs(Math.log(upper)) ? lower : upper;
    for (int asset = 1; asset < ratios.length; asset++) {
      if (Math.abs(ratios[asset] / median - 1) > DEFAULT_MOVE_MAX) {
        found.add(new Jump(history.symbols().get(asset), history.dates().get(day), ratios[asset]));
      }
    }
  }
}
