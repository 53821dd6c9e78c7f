package dev.mlv.research;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.mlv.testing.Chromium;
import dev.mlv.testing.Cli;
import dev.mlv.trading.EditedMarket;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportBrowserTest {
  private static Chromium browser;

  @BeforeAll
  static void launch() {
    browser = new Chromium();
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "backtest --compare --capital 0.1 --launch-days 40, 8, 2022-0.-..dividend1\\.\\d{3}basket",
    "backtest --strategy basket --from 2022-04-18, 5, 2022-04-20basket\\d\\.\\d{3}",
    "optimize, 2, SYN\\d{3}weight\\d+\\.\\d\\d%"
  })
  void drawsEveryChartFromOneFileAndShowsValuesOnHover(
      String command, int charts, String hover, @TempDir Path folder) throws IOException {
    Path report = write(command, folder);
    List<String> requests = new ArrayList<>();
    Page page = browser.open();
    page.onRequest(request -> requests.add(request.url()));

    page.navigate(report.toUri().toString());
    Locator first = page.locator("figure").first();
    first.locator(".u-over").hover();

    PlaywrightAssertions.assertThat(first.locator(".tooltip")).hasText(Pattern.compile(hover));
    assertThat(page.locator("figure canvas").count()).isEqualTo(charts);
    assertThat(browser.takeErrors()).isEmpty();
    assertThat(requests).containsExactly(page.url());
  }

  private static Path write(String command, Path folder) throws IOException {
    EditedMarket market = new EditedMarket(3, 16, 600);
    Path report = folder.resolve("report.html");
    Object[] files = {
      "--prices", market.writeCloses(folder.resolve("closes.csv")),
      "--dividends", market.writeDividends(folder.resolve("dividends.csv")),
      "--report", report
    };
    Cli cli = Cli.run(Stream.of(command.split(" ", -1), files).flatMap(Stream::of).toArray());
    assertThat(cli.status()).as(cli.err()).isZero();
    return report;
  }
}
