package dev.mlv.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.market.NyseRules;
import dev.mlv.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Budgets that can be met, but not as they were meant. The rates end a month before the stock. */
class BudgetWarningsTest {
  private static final String TERMS = "symbol,class\nKO,equity\nEUR,currency\nJPY,%s\n";

  @TempDir private Path folder;

  @BeforeEach
  void writePrices() throws IOException {
    Files.writeString(
        folder.resolve("prices.csv"),
        LocalDate.of(2024, 1, 2)
            .datesUntil(LocalDate.of(2024, 7, 1))
            .filter(NyseRules::isOpen)
            .map(date -> date + (date.getMonthValue() < 6 ? ",60,1.1,0.007\n" : ",60,,\n"))
            .collect(Collectors.joining("", "date,KO,EUR,JPY\n", "")));
  }

  @Test
  void budgetsThatFitDrawNoWarning() throws IOException {
    assertThat(warnings("index", "--to=2024-05-31", instruments("currency"))).isEmpty();
  }

  @Test
  void budgetsWithoutInstruments() {
    assertThat(warnings("weights", "--date=2024-05-31"))
        .singleElement()
        .asString()
        .contains("Every symbol but USD has the class equity", "--instruments");
  }

  @Test
  void aMisspeltClass() throws IOException {
    assertThat(warnings("weights", "--date=2024-05-31", instruments("curency")))
        .containsExactly("warning: The class curency has no budget, so the basket leaves out JPY.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"index", "weights"})
  void ratesThatEndEarly(String command) throws IOException {
    assertThat(warnings(command, instruments("currency")))
        .singleElement()
        .asString()
        .contains("on 2024-06-28 there is no price of EUR, JPY", "from 2024-01-02 to 2024-05-31");
  }

  private String instruments(String classOfYen) throws IOException {
    return "--instruments="
        + Files.writeString(folder.resolve("instruments.csv"), TERMS.formatted(classOfYen));
  }

  private List<String> warnings(String... arguments) {
    Stream<String> usual =
        Stream.of(
            "--prices=" + folder.resolve("prices.csv"),
            "--budgets=currency=0.8,equity=0.2",
            "--anchor=equal");
    Cli run = Cli.run(Stream.concat(Stream.of(arguments), usual).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run.err().lines().filter(line -> line.startsWith("warning")).toList();
  }
}
