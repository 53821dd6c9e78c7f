package dev.mlv.market.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.market.Adjustment;
import dev.mlv.market.FileContents;
import dev.mlv.market.InputFile;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceSeries;
import dev.mlv.market.ReadOption;
import dev.mlv.market.ReadOptions;
import dev.mlv.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VendorFilesTest {
  private final List<String> warnings = new ArrayList<>();

  /** The closes are taken from the file by position, so that none of them is copied here. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          vendor-samples/alphavantage-daily_adjusted_IBM.csv,  IBM,     4, 299, 2019-10-01, 2020-12-04, true,  NONE
          vendor-samples/fred-DEXUSEU.csv,                     DEXUSEU, 1, 287, 2021-06-15, 2022-08-05, false, UNKNOWN
          vendor-samples/investing-sp500-month-names.csv, SP500-MONTH-NAMES, 1, 299, 2018-10-17, 2019-12-24, true, UNKNOWN
          vendor-samples/investing-sp500.csv,                  SP500,   1, 249, 2024-09-03, 2025-08-29, true,  UNKNOWN
          vendor-samples/kaggle-long-djia-2017.csv,            MMM,     4, 251, 2017-01-03, 2017-12-29, false, UNKNOWN
          vendor-samples/nasdaq-HistoricalData_AAPL.csv,       AAPL,    1, 299, 2022-01-26, 2023-04-04, true,  SPLITS
          vendor-samples/stooq-aapl_us_d.csv,                  AAPL,    4, 299, 2025-04-17, 2026-06-26, false, SPLITS_AND_DIVIDENDS
          vendor-samples/stooq-polish-header-xauusd_d.csv,     XAUUSD,  4, 299, 2025-02-04, 2026-04-01, false, UNKNOWN
          vendor-samples/tiingo-AAPL.csv,                      AAPL,    1, 299, 2024-01-03, 2025-03-13, false, NONE
          vendor-samples/yahoo-download-KO.csv,                KO,      4, 299, 2022-12-29, 2024-03-08, false, SPLITS
          vendor-samples/yahoo-download-null-rows-CRVO.csv,    CRVO,    4, 216, 2023-03-27, 2024-03-08, false, SPLITS
          vendor-samples/yfinance-history-tz-KO.csv,           KO,      4, 299, 2024-08-23, 2025-10-31, false, SPLITS_AND_DIVIDENDS
          vendor-samples/yfinance-multiheader-KO.csv,          KO,      1, 297, 2020-01-02, 2021-03-08, false, SPLITS_AND_DIVIDENDS
          macro/gold-usd-daily.csv,                            GOLD,    1, 4129, 2010-01-04, 2025-12-31, false, UNKNOWN
          """)
  void givesEachCloseOfAVendorsFile(
      String name,
      String symbol,
      int column,
      int count,
      LocalDate first,
      LocalDate last,
      boolean isNewestFirst,
      Adjustment adjustment)
      throws IOException {
    Path file = SharedData.file("data/" + name);
    List<Double> written = new ArrayList<>();
    for (CSVRecord row : CSVFormat.DEFAULT.parse(Files.newBufferedReader(file))) {
      String digits = row.get(column).replaceAll("[$,]", "");
      if (digits.matches("[0-9]+(\\.[0-9]+)?")) {
        written.add(isNewestFirst ? 0 : written.size(), Double.valueOf(digits));
      }
    }

    FileContents contents =
        PriceFiles.contents(
            List.of(InputFile.of(file)), List.of(), List.of(), ReadOptions.DEFAULT, warnings::add);

    PriceSeries series =
        contents.series().stream()
            .filter(one -> one.symbol().equals(symbol))
            .findFirst()
            .orElseThrow();

    assertThat(series.adjustment()).isEqualTo(adjustment);
    assertThat(series.size()).isEqualTo(count);
    assertThat(series.date(0)).isEqualTo(first);
    assertThat(series.date(count - 1)).isEqualTo(last);
    for (int index = 0; index < count; index++) {
      assertThat(series.close(index)).isEqualTo(written.get(index));
    }
    assertThat(contents.series().stream().mapToInt(PriceSeries::size).sum())
        .isEqualTo(written.size());
  }

  @ParameterizedTest
  @CsvSource({"eurofxref-hist.zip, 6983", "eurofxref-hist.csv, 6983", "eurofxref.csv, 1"})
  void readsTheEcbsRatesAsUnitsPerEuro(String name, int days) throws IOException {
    String[] latest =
        Files.readAllLines(SharedData.file("data/ecb/eurofxref.csv")).get(1).split(",", -1);
    double dollars = Double.parseDouble(latest[1]);
    double yen = Double.parseDouble(latest[2]);
    List<Path> file = List.of(SharedData.file("data/ecb/" + name));

    PriceHistory inEuros =
        PriceFiles.read(
            file, List.of(), ReadOptions.DEFAULT.with(ReadOption.QUOTE, "eur"), warnings::add);
    PriceHistory inDollars = PriceFiles.read(file, List.of(), ReadOptions.DEFAULT, warnings::add);

    assertThat(inEuros.dates()).hasSize(days).endsWith(LocalDate.of(2026, 4, 13));
    assertThat(inEuros.close(days - 1, inEuros.asset("USD"))).isEqualTo(1 / dollars);
    assertThat(inDollars.close(days - 1, inDollars.asset("EUR"))).isEqualTo(dollars);
    assertThat(inDollars.close(days - 1, inDollars.asset("JPY")))
        .isCloseTo(dollars / yen, within(1e-15));
  }

  @Test
  void readsTheStockPanelWithOneWarningForItsLargeMoves() {
    PriceHistory history =
        PriceFiles.read(
            List.of(SharedData.file("data/sp500/closes.csv")),
            List.of(SharedData.file("data/sp500/dividends.csv")),
            ReadOptions.DEFAULT,
            warnings::add);

    assertThat(history.symbols()).hasSize(497).contains("LOW", "ALL", "BRK-B");
    assertThat(history.dates()).hasSize(4063);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("40 moves of over 35%")
        .hasSizeLessThan(250);
    assertThat(PriceFiles.largeMoves(history)).noneMatch(move -> move.startsWith("KDP"));
  }
}
