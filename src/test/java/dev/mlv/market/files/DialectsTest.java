package dev.mlv.market.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.SyntheticMarket;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Seeded properties. Set {@code -Dseeds=N} for a longer search. */
class DialectsTest extends FilesOnDisk {
  private static final int SEEDS = Integer.getInteger("seeds", 300);
  private static final int DAYS = 25;
  private static final String TROUBLE = "\",;\t\n\r\0.-/:e%$ 09";

  @Test
  void everyDialectGivesTheSameTableBack() throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      var random = new Random(seed * 7919L);
      PriceHistory written = market(random);
      Map<String, byte[]> files = new Dialect(random).save(written);

      assertThatCode(() -> assertThat(closes(read(files))).isEqualTo(closes(written)))
          .as("seed %d", seed)
          .doesNotThrowAnyException();
    }
  }

  @Test
  @Timeout(300)
  void damageIsRefusedOrSurvivedAndNeverCrashes() throws IOException {
    int refused = 0;
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      var random = new Random(seed * 7919L);
      Map<String, byte[]> files = new TreeMap<>(new Dialect(random).save(market(random)));
      String name = files.keySet().iterator().next();
      files.put(
          name,
          name.endsWith(".xlsx")
              ? damageInside(files.get(name), random)
              : damage(files.get(name), random));

      Throwable thrown = catchThrowable(() -> read(files));

      if (thrown != null) {
        assertThat(thrown).as("seed %d", seed).isInstanceOf(Refusal.class);
        assertThat(thrown.getMessage()).as("seed %d", seed).doesNotContain("Exception", "\0");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(SEEDS);
  }

  /** With gaps, and one price in the thousands. */
  private static PriceHistory market(Random random) {
    PriceHistory full =
        SyntheticMarket.generate(
            random.nextLong(), 3, LocalDate.of(1999, 12, 1).plusDays(random.nextInt(9000)), DAYS);
    double[][] closes = new double[DAYS][];
    for (int day = 0; day < DAYS; day++) {
      double gappy = random.nextInt(5) == 0 ? Double.NaN : full.close(day, 3);
      closes[day] =
          new double[] {1, full.close(day, 1), Math.rint(full.close(day, 2) * 10_000) / 100, gappy};
    }
    return new PriceHistory(
        full.dates(), List.of("USD", "KO", "BRK-A", "LOW"), closes, new double[DAYS][4]);
  }

  private static PriceHistory read(Map<String, byte[]> files) {
    List<InputFile> uploads =
        files.entrySet().stream()
            .map(file -> InputFile.of(file.getKey(), file.getValue()))
            .toList();
    List<String> warnings = new ArrayList<>();
    var contents =
        PriceFiles.contents(uploads, List.of(), List.of(), ReadOptions.DEFAULT, warnings::add);
    return PriceFiles.history(contents, ReadOptions.DEFAULT, warnings::add);
  }

  private static Map<String, Double> closes(PriceHistory history) {
    Map<String, Double> closes = new TreeMap<>();
    for (int day = 0; day < history.dates().size(); day++) {
      for (int asset = 0; asset < history.symbols().size(); asset++) {
        if (history.isQuoted(day, asset)) {
          closes.put(
              history.symbols().get(asset) + " " + history.dates().get(day),
              history.close(day, asset));
        }
      }
    }
    return closes;
  }

  private static byte[] damage(byte[] whole, Random random) {
    byte[] bytes = whole.clone();
    for (int blows = 1 + random.nextInt(4); blows > 0 && bytes.length > 0; blows--) {
      // Half the blows go near the start, where the header is.
      int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(80, bytes.length));
      switch (random.nextInt(8)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1 ->
            System.arraycopy(
                bytes, at, bytes, random.nextInt(at + 1), Math.min(40, bytes.length - at));
        case 2, 3, 4 -> bytes[at] = (byte) random.nextInt();
        default -> bytes[at] = (byte) TROUBLE.charAt(random.nextInt(TROUBLE.length()));
      }
    }
    return bytes;
  }

  /** Damages the XML and packs it again, so that the checksums hold and the parser meets it. */
  private byte[] damageInside(byte[] workbook, Random random) throws IOException {
    Map<String, byte[]> parts = new TreeMap<>();
    try (var zip = new ZipFile(file("whole.xlsx", workbook).toFile())) {
      for (var entry : Collections.list(zip.entries())) {
        byte[] bytes = zip.getInputStream(entry).readAllBytes();
        parts.put(entry.getName(), random.nextInt(5) == 0 ? damage(bytes, random) : bytes);
      }
    }
    return zip(parts);
  }
}
