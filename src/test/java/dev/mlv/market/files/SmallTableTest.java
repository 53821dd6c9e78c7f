package dev.mlv.market.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOptions;
import dev.mlv.market.SmallTable;
import dev.mlv.market.SmallTable.Column;
import java.util.List;
import org.junit.jupiter.api.Test;

class SmallTableTest {
  private static final Column WEIGHT = Column.required("weight");
  private static final Column END = Column.optional("end date", "to");

  @Test
  void readsAListAsASpreadsheetSavedIt() {
    assertThat(read("Holdings / End_Date;WEIGHT;Ticker / 31.01.2024;0,25;ko / N/A;0,75;NA"))
        .containsExactly("KO 0.25 2024-01-31", "NA 0.75 open");
  }

  @Test
  void takesTheOrderOfDayAndMonthFromAnyColumn() {
    assertThat(read("symbol,weight,from,to / KO,1,01/31/2020,02/03/2024"))
        .containsExactly("KO 1 2024-02-03");
  }

  @Test
  void reportsBadCellsAndTheCallersRefusalsTogether() {
    assertThatThrownBy(() -> read("symbol,weight / KO,much / PEP,0.5 / MO,-1"))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(
            "list.csv, line 2: \"much\"", "list.csv, line 4: weight is below zero.");
  }

  @Test
  void namesAMissingColumn() {
    assertThatThrownBy(() -> read("symbol,share / KO,1"))
        .hasMessageContaining("no column \"weight\"");
  }

  private static List<String> read(String table) {
    var file = InputFile.of("list.csv", FilesOnDisk.rows(table).getBytes(UTF_16));
    return SmallTable.read(
        file,
        ReadOptions.DEFAULT,
        List.of(Column.SYMBOL, WEIGHT, END),
        row -> {
          if (row.decimal(WEIGHT).signum() < 0) {
            throw Refusal.invalid("weight", "is below zero.");
          }
          return row.symbol(Column.SYMBOL)
              + " "
              + row.decimal(WEIGHT)
              + " "
              + (row.has(END) ? row.date(END) : "open");
        });
  }
}
