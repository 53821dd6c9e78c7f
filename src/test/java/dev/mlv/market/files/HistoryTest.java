package dev.mlv.market.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.mlv.market.FileContents;
import dev.mlv.market.InputFile;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.ReadOptions;
import dev.mlv.testing.Cli;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dividends, splits, currencies and calendars. */
class HistoryTest extends FilesOnDisk {
  private static final String RATES =
      rows("Date,USD,JPY,GBP, / 2024-01-17,1.25,160,0.8, / 2024-01-15,1.0,125,0.8,");

  private final List<String> warnings = new ArrayList<>();

  @Test
  void movesAnExDateToTheNextTradingDayAndDropsThoseOutOfRange() {
    Path closes = file("a.csv", rows("date,A / 2024-01-12,50 / 2024-01-15,50 / 2024-01-16,50"));
    Path paid =
        file(
            "b.csv",
            rows(
                "ticker,pay date,ex-date,amount / A,2024-02-01,2024-01-13,0.5 / A,2024-02-01,2024-01-13,0.50 / A,,2024-01-12,9 / A,,2024-01-17,9 / Z,,2024-01-15,9 / A,,2024-01-16,1 / A,,2024-01-16,2"));

    PriceHistory history =
        PriceFiles.read(List.of(closes), List.of(paid), ReadOptions.DEFAULT, warnings::add);

    assertThat(IntStream.range(0, 3).mapToObj(day -> history.dividend(day, 1)))
        .containsExactly(0.0, 0.5, 3.0);
    assertThat(String.join("\n", warnings)).contains("added up: A on 2024-01-16", "left out: Z");
  }

  @Test
  void warnsOfDividendsBesideClosesThatIncludeThem() {
    Path closes = file("KO.csv", rows("Date,Adj Close / 2024-01-15,50 / 2024-01-16,50"));
    Path paid = file("KO_dividends.csv", rows("Date,Dividends / 2024-01-16,0.5"));

    assertThat(convert(closes, "--dividends", paid).err())
        .contains("closes of KO already include dividends");
    assertThat(convert(closes, "--dividends", paid, "--adjusted", "splits").err())
        .doesNotContain("warning");
  }

  @Test
  void givesAnUploadAsItWasAndAdjustsOnlyTheHistory() {
    String table =
        rows(
            "date,close,adjClose,divCash,splitFactor / 2024-01-15,402,1,0,1 / 2024-01-16,400,1,2,1 / 2024-01-17,100,1,0,4");
    var upload = InputFile.of("AAPL.csv", table.getBytes(StandardCharsets.UTF_8));

    FileContents contents =
        PriceFiles.contents(
            List.of(upload), List.of(upload), List.of(upload), ReadOptions.DEFAULT, warnings::add);
    PriceHistory history = PriceFiles.history(contents, ReadOptions.DEFAULT, warnings::add);

    assertThat(contents.series().get(0).close(1)).isEqualTo(400);
    assertThat(contents.splits())
        .extracting(split -> split.ratio().intValue(), FileContents.Split::applied)
        .containsExactly(tuple(4, false));
    assertThat(history.close(1, 1)).isEqualTo(100);
    assertThat(history.dividend(1, 1)).isEqualTo(0.5);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"4", "4:1", "4/1", "4-for-1", "8 for 2"})
  void appliesASplitOnlyToClosesThatLackIt(String ratio) {
    Path closes = file("a.csv", rows("date,RAW,DONE / 2024-01-15,400,100 / 2024-01-16,101,101"));
    Path splits =
        file(
            "b.csv",
            rows("date,symbol,ratio / 2024-01-16,RAW," + ratio + " / 2024-01-16,DONE," + ratio));

    assertThat(convert(closes, "--splits", splits, splits).out())
        .isEqualTo(rows("date,RAW,DONE / 2024-01-15,100,100 / 2024-01-16,101,101"));
  }

  @Test
  void keepsALargeMoveAndWarnsOfItButNotOfACrashOfTheWholeMarket() {
    Path file =
        file(
            "a.csv",
            rows(
                "date,A,B,C / 2024-01-15,492,10,10 / 2024-01-16,48754,10,10 / 2024-01-17,504,10,10 / 2024-01-18,302,6,6"));

    Cli run = convert(file);

    assertThat(run.out()).contains("48754");
    assertThat(run.err()).contains("2 moves", "A +9809% on 2024-01-16", "A -99% on 2024-01-17");
  }

  @Test
  void convertsAtEachDaysRateOrTheLastBeforeIt() {
    Path rates = file("rates.csv", RATES);
    Path london =
        file(
            "london.csv",
            rows(
                "date,symbol,close,currency / 2024-01-15,BP,480,GBp / 2024-01-16,BP,400,GBp / 2024-01-17,BP,400,GBX"));
    Path frankfurt = file("dax.csv", rows("date,SAP / 2024-01-15,100 / 2024-01-17,100"));

    Cli run =
        convert(london, frankfurt, rates, "--currency", "dax.csv=EUR", "--exclude", "JPY", "GBP");

    assertThat(run.out())
        .isEqualTo(
            rows(
                "date,BP,SAP,EUR / 2024-01-15,6,100,1 / 2024-01-16,5,, / 2024-01-17,6.25,125,1.25"));
  }

  @Test
  void quotesGoldInEurosAndReadsItsOwnOutputBack() {
    Path gold = file("gold-usd.csv", rows("date,close / 2024-01-15,2000 / 2024-01-17,2000"));

    String table = convert(file("rates.csv", RATES), gold, "--quote", "EUR").out();

    assertThat(table)
        .isEqualTo(
            rows(
                "date,USD,JPY,GBP,GOLD / 2024-01-15,1,0.008,1.25,2000 / 2024-01-17,0.8,0.00625,1.25,1600"));
    assertThat(convert(file("clean.csv", table), "--quote", "EUR", "--exclude", "GOLD").out())
        .endsWith("0.8,0.00625,1.25\n");
  }

  @Test
  void takesOtherRatesAsPricesUnlessTold() {
    Path file = file("fx.csv", rows("date,CHF,CAD / 2024-01-15,0.8,1.25"));

    assertThat(convert(file).err()).contains("--units-per USD");
    assertThat(convert(file, "--units-per", "USD").out()).endsWith("1.25,0.8\n");
  }

  @Test
  void refusesPricesInACurrencyWithNoRate() {
    assertThat(refusal(file("a.csv", rows("date,SAP / 2024-01-15,100")), "--currency", "EUR"))
        .contains("no file gives its rate against USD");
  }

  @Test
  void keepsAStockApartFromTheCurrencyOfItsName() {
    Path stock = file("a.csv", rows("date,GBP / 2024-01-15,7"));

    assertThat(convert(stock, file("rates.csv", RATES)).out())
        .startsWith(rows("date,GBP,EUR,JPY,GBP.FX / 2024-01-15,7,1,0.008,1.25"));
  }

  @Test
  void dropsAHolidayOnWhichOnlyGoldTraded() {
    Path stocks = file("a.csv", rows("date,A,B,C,D / 2024-01-12,1,1,1,1 / 2024-01-16,1,1,1,1"));
    Path gold = file("gold.csv", rows("date,close / 2024-01-12,9 / 2024-01-15,9 / 2024-01-16,9"));

    Cli run = convert(stocks, gold);

    assertThat(run.out()).hasLineCount(3).doesNotContain("2024-01-15");
    assertThat(run.err()).contains("Left out 1 day");
  }

  @Test
  void carriesACloseForFiveDaysAndThenStartsItsHistoryAgain() {
    var table = new StringBuilder("date,A,B\n");
    for (int day = 0; day < 8; day++) {
      table.append("2024-01-1").append(day).append(day == 0 || day == 7 ? ",1,2\n" : ",1,\n");
    }

    PriceHistory history =
        PriceFiles.read(
            List.of(file("a.csv", table.toString())),
            List.of(),
            ReadOptions.DEFAULT,
            warnings::add);

    assertThat(history.close(5, 2)).isEqualTo(2);
    assertThat(history.isQuoted(5, 2)).isFalse();
    assertThat(history.close(6, 2)).isNaN();
    assertThat(IntStream.range(0, 8).mapToObj(day -> history.history(day, 2)))
        .containsExactly(0, 1, 2, 3, 4, 5, -1, 0);
  }
}
