package dev.mlv.market.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.market.files.cells.SymbolText;
import dev.mlv.market.files.sources.FileNames;
import dev.mlv.testing.Cli;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest extends FilesOnDisk {
  private static final String TWO =
      rows("date,KO,LOW / 2024-01-15,60.5,210 / 2024-01-16,61,211.25");
  private static final String ONE = rows("date,KO / 2024-01-15,60.5 / 2024-01-16,61");

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",KO,LOW / 2024-01-15,60.5,210 / 2024-01-16,61,211.25",
        ",Date,KO,LOW / 0,2024-01-15,60.5,210 / 1,2024-01-16,61,211.25",
        "KO,LOW,Date / 60.5,210,2024-01-15 / 61,211.25,2024-01-16",
        "Päivä,KO,LOW / 2024-01-15,60.5,210 / 2024-01-16,61,211.25",
        "Date:,2024-02-01 / Period,daily / date,KO,LOW / ,USD,USD / 2024-01-15,60.5,210 / 2024-01-16,61,211.25 / Total,121.5,421.25 / Source: the desk",
        "date,KO,LOW / 2024-01-15,60.5,210 / date,KO,LOW / 2024-01-16,61,211.25",
        "date,KO,note,LOW / 2024-01-15,60.5,quiet,210 / 2024-01-16,61,,211.25",
        "act_symbol,date,px / LOW,2024-01-16,211.25 / KO,2024-01-15,60.5 / ko,2024-01-16,61 / LOW,2024-01-15,210",
        "<TICKER>,<PER>,<DATE>,<TIME>,<CLOSE> / KO,D,20240115,000000,60.5 / KO,D,20240116,000000,61 / LOW,D,20240115,000000,210 / LOW,D,20240116,000000,211.25",
        "Price,Close,Close,Volume,Volume / Ticker,KO,LOW,KO,LOW / Date,,,, / 2024-01-15,60.5,210,7,8 / 2024-01-16,61,211.25,7,8",
        "Ticker,KO,KO,LOW,LOW / Price,Open,Close,Open,Close / Date,,,, / 2024-01-15,1,60.5,2,210 / 2024-01-16,1,61,2,211.25",
        ",KO,,LOW, / Date,Open,Close,Open,Close / 2024-01-15,1,60.5,2,210 / 2024-01-16,1,61,2,211.25",
        "Date,Close,Close / ,KO,LOW / 2024-01-15,60.5,210 / 2024-01-16,61,211.25",
        "Index,KO.Close,KO.Adjusted,LOW.Low,LOW.Close / 2024-01-15,60.5,1,2,210 / 2024-01-16,61,1,2,211.25",
        "Date,Adj Close_KO,Close_KO,Close_LOW,Volume_LOW / 2024-01-15,1,60.5,210,5 / 2024-01-16,1,61,211.25,5",
        "Date,\"('Close', 'KO')\",\"('Close', 'LOW')\" / 2024-01-15,60.5,210 / 2024-01-16,61,211.25"
      })
  void readsTwoSymbolsInAnyLayout(String table) {
    assertThat(convert(file("prices.csv", rows(table))).out()).isEqualTo(TWO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Date,Open,Close,Adj Close / 2024-01-15,1,60.5,2 / 2024-01-16,1,61,2",
        "timestamp,1. open,4. close / 2024-01-15,1,60.5 / 2024-01-16,1,61",
        "Date,Close (USD),Prev Close / 2024-01-15,60.5,3 / 2024-01-16,61,60.5",
        "Datum;Eröffnung;Schlusskurs / 15.01.2024;1,0;60,5 / 16.01.2024;1,0;61",
        "date,close,amount / 2024-01-15,60.5,900000 / 2024-01-16,61,800000",
        "2024-01-15,60.5 / 2024-01-16,61"
      })
  void readsAFileOfOneSymbol(String table) {
    Cli run = convert(file("KO.csv", rows(table)));

    assertThat(run.out()).isEqualTo(ONE);
    assertThat(run.err()).doesNotContain("warning", "dividends from");
  }

  @Test
  void aLongWideTableKeepsEachCloseItsDateAndItsLine() {
    var table = new StringBuilder("date,KO,PEP\n");
    for (int row = 0; row < 200; row++) {
      String late = row < 70 || row % 7 == 0 ? "" : String.valueOf(2000 + row);
      table.append(
          "%s,%d,%s\n".formatted(LocalDate.of(2023, 1, 2).plusDays(row), 1000 + row, late));
    }

    assertThat(convert(file("a.csv", table.toString())).out()).isEqualTo(table.toString());
    assertThat(refusal(file("b.csv", table + "2023-04-12,1,\n")))
        .contains("line 202", "at 1100 in line 102");
  }

  @Test
  void tickersThatLookLikeFieldsStayTickers() {
    String table = rows("date,LOW,OPEN,DAY,KO / 2024-01-15,1,2,3,4");

    assertThat(convert(file("a.csv", table)).out()).isEqualTo(table);
    assertThat(convert(file("b.csv", table.substring("date".length()))).out()).isEqualTo(table);
  }

  @ParameterizedTest
  @CsvSource({
    "ko.csv, KO",
    "BRK-B.csv, BRK-B",
    "brk.b.CSV.gz, BRK.B",
    "KO (2).csv, KO",
    "D.csv, D",
    "D_daily.csv, D",
    "brk-b_us_d.csv, BRK-B",
    "HistoricalData_KO.csv, KO",
    "KO_2020-01-01_2024-01-01.csv, KO",
    "7203.T.csv, 7203.T",
    "BTC-USD.csv, BTC-USD",
    "EURUSD=X.csv, EURUSD=X",
    "silver-usd-daily.csv, SILVER",
    "^GSPC.csv, ^GSPC"
  })
  void findsTheSymbolInAFilesName(String name, String symbol) {
    assertThat(FileNames.symbol(name).map(SymbolText::parse)).contains(symbol);
  }

  @Test
  void saysWhichColumnItTookAndTakesAnotherWhenTold() {
    Path file = file("data.csv", rows("Date,Close,Adj Close / 2024-01-15,60.5,58"));

    assertThat(convert(file).err())
        .contains("column \"Close\"", "adjusted for splits but not for dividends", "--symbol");
    Cli told = convert(file, "--column", "adj_close", "--symbol", "data.csv=ko");
    assertThat(told.out()).isEqualTo(rows("date,KO / 2024-01-15,58"));
    assertThat(told.err()).contains("column \"Adj Close\"", "adjusted for splits and dividends");
  }

  @Test
  void readsAFolderAndSaysWhatItSkipped() throws IOException {
    file("in/2024/KO.csv.gz", gzip(ONE.getBytes(UTF_8)));
    file("in/LOW_2023.csv", rows("date,close / 2024-01-15,210"));
    file("in/LOW_2024.csv", rows("date,close / 2024-01-15,210 / 2024-01-16,211.25"));
    file("in/dividends.csv", rows("date,KO / 2024-01-16,0.5"));
    file("in/notes.txt", "Downloaded last week");
    file("in/chart.png", "?");
    file("in/.DS_Store", "?");

    Cli run = convert(folder.resolve("in"));

    assertThat(run.out()).isEqualTo(TWO);
    assertThat(run.err())
        .contains("notes.txt", "chart.png", "1 dividend of KO")
        .doesNotContain("DS_Store");
  }

  @Test
  void readsAZipOfAWorkbookWithASheetForEachSymbol() throws IOException {
    LocalDate day = LocalDate.of(2024, 1, 15);
    byte[] book =
        workbook(
            Map.of(
                "KO",
                    List.of(
                        List.of("Date", "Close"),
                        List.of(day, 0.1 + 0.2),
                        List.of(day.plusDays(1), 0.375)),
                "About", List.of(List.of("Made by the desk"))));
    Path file =
        file("export.dat", zip(Map.of("book.xlsx", book, "__MACOSX/._book.xlsx", new byte[4])));

    assertThat(convert(file).out()).isEqualTo(rows("date,KO / 2024-01-15,0.3 / 2024-01-16,0.375"));
    assertThat(refusal(file, "--sheet", "Prices")).contains("no such sheet", "\"KO\"");
  }

  @Test
  void asksForACodePageThatItCannotTell() {
    String table = rows("Дата;Сбер / 15.01.2024;60,5");
    Path russian = file("a.csv", table.getBytes(Charset.forName("windows-1251")));
    Path western =
        file(
            "b.csv",
            rows("Date;Nestlé / 15.01.2024;60,5").getBytes(Charset.forName("windows-1252")));

    assertThat(refusal(russian)).contains("line 1", "--encoding");
    assertThat(convert(russian, "--encoding", "cp1251").out())
        .isEqualTo(rows("date,СБЕР / 2024-01-15,60.5"));
    assertThat(convert(western).out()).isEqualTo(rows("date,NESTLÉ / 2024-01-15,60.5"));
  }
}
