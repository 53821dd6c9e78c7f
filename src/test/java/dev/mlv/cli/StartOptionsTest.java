package dev.mlv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.index.Budgets;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.PriceTables;
import dev.mlv.market.SyntheticWorld;
import dev.mlv.testing.Cli;
import dev.mlv.testing.MlvProcess;
import dev.mlv.testing.TestDatabases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** What {@code init} and {@code demo} make of instruments and budgets. */
class StartOptionsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTheMarket() throws IOException {
    PriceHistory world = SyntheticWorld.generate(1, 12, LocalDate.of(2023, 1, 3), 80).history();
    String terms = PriceTables.instruments(world);
    Files.writeString(folder.resolve("closes.csv"), PriceTables.closes(world));
    Files.writeString(folder.resolve("terms.csv"), terms);
    Files.writeString(
        folder.resolve("yen.csv"), terms.replace("SYN001,equity,USD", "SYN001,equity,JPY"));
  }

  @Test
  void initStartsACoinWithItsBudgets() {
    String url = TestDatabases.migrated();
    String command = "init --prices closes.csv --instruments terms.csv --budgets " + Budgets.WORLD;
    var environment = Map.of("MLV_DATABASE_URL", url);

    Cli init =
        new MlvProcess(MlvProcess.UNPACKAGED, folder, environment, arguments(command)).ended();

    assertThat(init.status()).as(init.err()).isZero();
    var database = JdbcClient.create(new DriverManagerDataSource(url));
    assertThat(database.sql("select budgets from fixings").query(String.class).list())
        .containsExactly("currency=0.8,equity=0.1,metal=0.1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          init --prices closes.csv --instruments terms.csv --calendar XTKS | --calendar must be XNYS
          init --prices closes.csv --instruments yen.csv                   | SYN001 is quoted in JPY
          init --prices closes.csv --budgets currency=0.5,metal=0.5        | The class metal has a budget, but no member
          demo --prices closes.csv --instruments yen.csv                   | SYN001 is quoted in JPY
          demo --prices closes.csv --market world                          | cannot go with --prices
          demo --instruments terms.csv                                     | --prices is required
          demo --market bonds                                              | --market must be one of: world, stocks
          demo --budgets currency=0.8                                      | these shares sum to 0.8
          """)
  void refusesBeforeAnythingStarts(String command, String message) {
    Cli run = Cli.run(arguments(command));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err().lines().filter(line -> !line.startsWith("warning: ")))
        .singleElement()
        .asString()
        .contains(message);
  }

  private Object[] arguments(String command) {
    return Stream.of(command.split(" ", -1))
        .map(word -> word.endsWith(".csv") ? folder.resolve(word).toString() : word)
        .toArray();
  }
}
