package dev.mlv.trading;

import static java.util.stream.Collectors.joining;

import dev.mlv.market.PriceHistory;
import dev.mlv.market.SyntheticMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A synthetic market that a test can alter, by day and asset, before it is used. */
public final class EditedMarket {
  public final double[][] closes;
  public final double[][] dividends;
  private final PriceHistory original;

  public EditedMarket(long seed, int stocks, int days) {
    original = SyntheticMarket.generate(seed, stocks, LocalDate.of(2020, 1, 6), days);
    closes = new double[days][stocks + 1];
    dividends = new double[days][stocks + 1];
    for (int day = 0; day < days; day++) {
      for (int asset = 0; asset <= stocks; asset++) {
        closes[day][asset] = original.close(day, asset);
        dividends[day][asset] = original.dividend(day, asset);
      }
    }
  }

  public EditedMarket withoutDividends() {
    for (int day = 0; day < dividends.length; day++) {
      dividends[day] = new double[dividends[day].length];
    }
    return this;
  }

  /** Pays a share of the previous close. */
  public EditedMarket pay(int asset, int day, double share) {
    dividends[day][asset] = share * closes[day - 1][asset];
    return this;
  }

  /** Multiplies the closes from the day on. */
  public EditedMarket scale(int asset, int first, double factor) {
    for (int day = first; day < closes.length; day++) {
      closes[day][asset] *= factor;
    }
    return this;
  }

  /** Removes the closes from the first day up to, but not including, the last. */
  public EditedMarket unlist(int asset, int first, int last) {
    for (int day = first; day < last; day++) {
      closes[day][asset] = Double.NaN;
      dividends[day][asset] = 0;
    }
    return this;
  }

  public PriceHistory history() {
    return new PriceHistory(original.dates(), original.symbols(), closes, dividends);
  }

  public Path writeCloses(Path file) throws IOException {
    List<String> symbols = original.symbols();
    List<String> lines = new ArrayList<>();
    lines.add("date," + String.join(",", symbols.subList(1, symbols.size())));
    for (int day = 0; day < closes.length; day++) {
      String cells = Arrays.stream(closes[day]).skip(1).mapToObj(c -> "," + c).collect(joining());
      lines.add(original.dates().get(day) + cells);
    }
    return Files.write(file, lines);
  }

  public Path writeDividends(Path file) throws IOException {
    List<String> lines = new ArrayList<>(List.of("date,symbol,amount"));
    for (int day = 0; day < dividends.length; day++) {
      for (int asset = 0; asset < dividends[day].length; asset++) {
        if (dividends[day][asset] > 0) {
          String symbol = original.symbols().get(asset);
          lines.add(original.dates().get(day) + "," + symbol + "," + dividends[day][asset]);
        }
      }
    }
    return Files.write(file, lines);
  }
}
