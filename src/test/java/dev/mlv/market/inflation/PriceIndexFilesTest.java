package dev.mlv.market.inflation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts are the publishers'. The figures are invented. */
class PriceIndexFilesTest {
  private static final YearMonth JANUARY = YearMonth.of(2024, 1);
  private static final String BOTH = "USD [100.0, 100.5, NaN] EUR [120.25, 121.0, 121.5]";
  private static final String EURO = "EUR [120.25, 121.0, 121.5]";

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,USD,EUR\n2024-01-01,100,120.25\n2024-02-01,100.5,121\n2024-03-01,,121.5\n",
        "Prices\n\nMonth;United States;Euro area\nMar-24;;121,5\nFeb-24;100,5;121\nJan-24;100;120,25\nSource: ours\n",
        "date,US,XM\n01/01/2024,100,120.25\n01/02/2024,100.5,121\n01/03/2024,,121.5\n",
        "2024-03,2024-02,2024-01,UNIT_MEASURE,REF_AREA\n,100.5,100,628.0,US\n121.5,121,120.25,628.0,XM\n",
        "date,usd,eur\n1/1/2024,100,120.25\n2/1/2024,100.5,121\n3/1/2024,,121.5\n",
        "date,USD,EUR\n2024M01,100,120.25\n2024M02,100.5,121\n2024M03,n/a,121.5\n",
        "month,currency,cpi\n2024-01,USD,100\n2024-02,usd,100.5\n2024-01,EUR,120.25\n2024-02,EUR,121\n2024-03,EUR,121.5\n",
        "observation_date,CPIAUCSL,CP0000EZ19M086NEST\n2024-01-01,100.000,120.25\n2024-02-01,100.500,121.00\n2024-03-01,,121.50\n",
        "DATE,USACPIALLMINMEI,CP0000EZCCM086NEST\n2024-01-01,100,120.25\n2024-02-01,100.5,121\n2024-03-01,.,121.5\n",
        """
    FREQ,Frequency,REF_AREA,Reference area,UNIT_MEASURE,Unit of measure,Series,2023,2024,2024-01,2024-02,2024-03
    A,Annual,US,United States,628,"Index, 2010 = 100",A:US:628,97,101,,,
    M,Monthly,US,United States,771,"Year-on-year changes, in per cent",M:US:771,,,3.1,3.2,3.3
    M,Monthly,US,United States,628,"Index, 2010 = 100",M:US:628,,,100,100.5,NaN
    M,Monthly,DE,Germany,628,"Index, 2010 = 100",M:DE:628,,,130,131,132
    M,Monthly,XM,Euro area,628,"Index, 2010 = 100",M:XM:628,,,120.25,121,121.5
    """,
        """
    STRUCTURE,FREQ:Frequency,REF_AREA:Reference area,UNIT_MEASURE:Unit of measure,TIME_PERIOD:Time period or range,OBS_VALUE:Observation Value
    dataflow,A: Annual,US: United States,"628: Index, 2010 = 100",2024,101
        dataflow,M: Monthly,US: United States,"628: Index, 2010 = 100",,
    dataflow,M: Monthly,US: United States,"628: Index, 2010 = 100",2024-01,100
    dataflow,M: Monthly,US: United States,"628: Index, 2010 = 100",2024-02,100.5
    dataflow,M: Monthly,US: United States,"771: Year-on-year changes, in per cent",2024-03,3.3
    dataflow,M: Monthly,XM: Euro area,"628: Index, 2010 = 100",2024-01,120.25
    dataflow,M: Monthly,XM: Euro area,"628: Index, 2010 = 100",2024-02,121
    dataflow,M: Monthly,XM: Euro area,"628: Index, 2010 = 100",2024-03,121.5
    """,
        """
    freq,unit,coicop18,geo\\TIME_PERIOD\t2024-01 \t2024-02 \t2024-03\s
    M,I15,TOTAL,US\t100 d\t100.5 d\t: u
    M,I15,CP01,EA\t140 \t141 \t142\s
    M,I15,TOTAL,EA20\t119 \t120 \t121\s
    M,I25,TOTAL,EA\t: \t99 \t99.5\s
    M,I15,TOTAL,EA\t120.25 \t121 \t121.5 p
    M,RCH_A,TOTAL,EA\t2.8 \t2.6 \t2.4\s
    """
      })
  void everyLayoutGivesTheSameIndices(String file) {
    assertThat(read(file, null)).isEqualTo(BOTH);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
    DATAFLOW,LAST UPDATE,freq,unit,coicop,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG
    ESTAT:PRC_HICP_MIDX(1.0),06/02/26 23:00:00,M,I15,CP00,EA,2024-01,120.25,
    ESTAT:PRC_HICP_MIDX(1.0),06/02/26 23:00:00,M,I15,CP00,EA,2024-02,121,
    ESTAT:PRC_HICP_MIDX(1.0),06/02/26 23:00:00,M,I15,CP00,EA,2024-03,121.5,p
    ESTAT:PRC_HICP_MIDX(1.0),06/02/26 23:00:00,M,I15,CP00,EU27_2020,2024-03,125,
    """,
        """
    freq,unit,coicop,geo,TIME_PERIOD,OBS_VALUE
    Monthly,"Index, 2015=100",Energy,Euro area – 20 countries (from 2023),2024-01,150
    Monthly,"Index, 2015=100",All-items HICP,Euro area – 20 countries (from 2023),2024-01,120.25
    Monthly,"Index, 2015=100",All-items HICP,Euro area – 20 countries (from 2023),2024-02,121
    Monthly,"Index, 2015=100",All-items HICP,Euro area – 20 countries (from 2023),2024-03,121.5
    """,
        """
    Dataset:,HICP - monthly data (index),,,,,
    Unit of measure,,"Index, 2015=100",,,,
    Classification of individual consumption by purpose (COICOP),,All-items HICP,,,,
    TIME,2024-01,,2024-02,,2024-03,
    GEO (Labels),,,,,,
    "Euro area (EA11-1999, EA12-2001, EA20-2023)",120.25,,121,p,121.5,
    Germany,130,,131,,132,
    Special value,,,,,,
    :,not available,,,,,
    """
      })
  void eurostatsOtherDownloadsGiveTheEuroArea(String file) {
    assertThat(read(file, null)).isEqualTo(EURO);
  }

  @Test
  void aFileThatNamesNoCountryNeedsItsCurrency() {
    String file =
        "Date,Index,Inflation\n2024-01-01,120.25,\n2024-02-01,121,0.6\n2024-03-01,121.5,0.4\n";

    assertThat(read(file, "EUR")).isEqualTo(EURO);
    assertThatThrownBy(() -> read(file, null)).hasMessageContaining("--cpi USD=cpi.csv");
  }

  @Test
  void aColumnThatIsLeftOutIsNamed() {
    assertThat(read("id,date,CHE,CPIAUCSL_PC1\n1,2024-01,100,3.1\n2,2024-02,101,3.2\n", null))
        .isEqualTo("CHF [100.0, 101.0, NaN]");
    assertThat(warnings).singleElement().asString().contains("id", "CPIAUCSL_PC1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date,USD/2024-01,3.1/2024-02,2.5                     | goes from 3.1 to 2.5 in 2024-02",
        "date,USD/2024-01,0/2024-02,100                       | is 0.0 in 2024-01",
        "date,USD/2024-01,100/2024-03,101                     | is not monthly",
        "date,USD/2024-01-02,100/2024-01-03,101               | has both 100.0 and 101.0 for 2024-01",
        "date,USD/2024-01,100/2024-02,1O1                     | line 3",
        "date,USD/2024-01,100/2024-13,101                     | line 3",
        "date,DE,FR/2024-01,100,100/2024-02,101,101           | The index for EUR could be any of",
        "geo,unit,TIME_PERIOD,OBS_VALUE/EA,RCH_A,2024-01,2.8  | Rates of change and single items do not count",
        "geo,unit,TIME_PERIOD,OBS_VALUE/EA,I15,2024-Q1,120    | has no monthly index"
      })
  void whatCouldBeMisreadIsRefused(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n'), null))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  private String read(String text, String currency) {
    var input =
        new PriceIndexFiles.Input(
            InputFile.of("cpi.csv", text.getBytes(StandardCharsets.UTF_8)), currency);
    return PriceIndexFiles.read(List.of(input), ReadOptions.DEFAULT, warnings::add).stream()
        .map(
            index ->
                index.currency()
                    + " "
                    + Arrays.toString(index.between(JANUARY, JANUARY.plusMonths(2))))
        .collect(Collectors.joining(" "));
  }
}
