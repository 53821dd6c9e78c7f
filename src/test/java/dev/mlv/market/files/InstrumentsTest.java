package dev.mlv.market.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.common.Refusal;
import dev.mlv.market.FileContents;
import dev.mlv.market.InputFile;
import dev.mlv.market.InstrumentTable;
import dev.mlv.market.InstrumentTerms;
import dev.mlv.market.NyseRules;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.ReadOptions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading prices under an instruments file's terms. */
class InstrumentsTest extends FilesOnDisk {
  private static final String TERMS =
      "symbol,class,currency,exchange / JPY,currency,USD, / GBP,currency,, / 7203.T,equity,JPY,XTKS / BP.L,,GBX,XLON";

  /** The weekdays of March 2024 up to Good Friday. */
  private static final List<LocalDate> DAYS =
      LocalDate.of(2024, 3, 1)
          .datesUntil(LocalDate.of(2024, 3, 29))
          .filter(NyseRules::isOpen)
          .toList();

  private final List<String> warnings = new ArrayList<>();

  @Test
  void pricesBecomeDollarsAndASymbolThatTheFileLacksGetsTheDefaults() {
    PriceHistory history = read(TERMS, "XNYS", day -> "60,0.007,1.25,3000,480");

    assertThat(history.close(0, history.asset("7203.T"))).isCloseTo(21, within(1e-12));
    assertThat(history.close(0, history.asset("BP.L"))).isCloseTo(6, within(1e-12));
    assertThat(history.terms(history.asset("KO"))).isEqualTo(InstrumentTerms.DEFAULT);
    assertThat(warnings).singleElement().asString().contains("lacks 1 symbol", "KO");
  }

  @Test
  void aForgottenCurrencyAndAnUnknownHeadingAreWarnedOf() {
    read(
        "symbol,class,traded in,exchange / JPY,currency,USD, / 7203.T,equity,JPY,XTKS",
        "XNYS",
        day -> "60,0.007,1.25,3000,480");

    assertThat(String.join("\n", warnings))
        .contains("may be currencies or metals: GBP.", "taken as dollars: 7203.T.");
  }

  @Test
  void aCloseIsCarriedOverItsExchangesHolidaysForFifteenDaysAtEachDaysRate() {
    PriceHistory history =
        read(TERMS, "XNYS", day -> day == 0 ? "60,0.007,1.25,3000,480" : "60,0.008,1.25,,480");

    assertThat(close(history, "2024-03-15", "7203.T")).isCloseTo(24, within(1e-12));
    assertThat(close(history, "2024-03-18", "7203.T")).isNaN();
  }

  @Test
  void aPriceIsLeftOutOnceItsRateIsOld() {
    PriceHistory history =
        read(TERMS, "XNYS", day -> day == 0 ? "60,0.007,1.25,3000,480" : "60,,1.25,3000,480");

    assertThat(close(history, "2024-03-08", "7203.T")).isCloseTo(21, within(1e-12));
    assertThat(close(history, "2024-03-11", "7203.T")).isNaN();
    assertThat(warnings)
        .contains("Closes on days with no recent exchange rate are left out: 7203.T.");
  }

  @Test
  void theCoinsDaysAreThoseOfTheCalendarsExchange() {
    IntFunction<String> closes = day -> "60,0.007,1.25," + (day == 3 ? "" : "3000") + ",480";

    assertThat(read(TERMS, "XNYS", closes).dates()).isEqualTo(DAYS);
    assertThat(read(TERMS, "XTKS", closes).dates())
        .hasSize(DAYS.size() - 1)
        .doesNotContain(DAYS.get(3));
    assertThatThrownBy(() -> read(TERMS, "XPAR", closes))
        .hasMessageContaining("is XPAR, but the prices have no close")
        .hasMessageContaining("XLON, XTKS");
  }

  @Test
  void theFileMayBeSavedAsASpreadsheetSavesIt() {
    String untidy =
        """
        \uFEFFOur instruments

        Name;MIC;Ticker;CCY;Asset class
        Yen;;jpy;JPY;Currency
        ;;;;
        Pound;N/A;GBP;;CURRENCY
        Toyota; xtks ;7203.t;jpy;Equity
        BP;XLON;BP.L;GBp;
        """
            .replace("\n", "\r\n");

    assertThat(table(untidy)).isEqualTo(table(rows(TERMS)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          KO,equity,YEN,       | line 6: "YEN" is not a currency code
          jpy,currency,USD,    | line 6: JPY is listed twice
          KO,equity,USD,Nasdaq | the exchange of KO must be a MIC
          KO,12,USD,           | the class of KO must name a class
          KO,equity,HKD,       | Some prices are in HKD, and no file gives its rate against USD
          """)
  void aBadRowIsRefusedWithItsCause(String row, String message) {
    assertThatThrownBy(() -> read(TERMS + " / " + row, "XNYS", day -> "60,0.007,1.25,3000,480"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  private static double close(PriceHistory history, String date, String symbol) {
    return history.close(history.dayOnOrBefore(LocalDate.parse(date)), history.asset(symbol));
  }

  private InstrumentTable table(String text) {
    return InstrumentTable.read(InputFile.of(file("instruments.csv", text)), ReadOptions.DEFAULT);
  }

  private PriceHistory read(String terms, String calendar, IntFunction<String> closes) {
    String table =
        IntStream.range(0, DAYS.size())
            .mapToObj(day -> DAYS.get(day) + "," + closes.apply(day))
            .collect(Collectors.joining("\n", "date,KO,JPY,GBP,7203.T,BP.L\n", "\n"));
    FileContents contents =
        PriceFiles.contents(
            List.of(InputFile.of(file("closes.csv", table))),
            List.of(),
            List.of(),
            ReadOptions.DEFAULT,
            warnings::add);
    return PriceFiles.history(
        contents, table(rows(terms)), calendar, ReadOptions.DEFAULT, warnings::add);
  }
}
