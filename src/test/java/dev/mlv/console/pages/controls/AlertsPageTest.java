package dev.mlv.console.pages.controls;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlertsPageTest {
  @ParameterizedTest
  @CsvSource({
    "chain-differences, /console/burns",
    "chain-gas-low, /console/chain",
    "broker-ahead, /console/breaks",
    "broker-overdue, /console/fills",
    "positions-unchecked, /console/breaks",
    "provider-down, /console/days",
    "market-notice, /console/alerts"
  })
  void anAlertLeadsToThePageThatDealsWithIt(String kind, String page) {
    assertThat(AlertsPage.link(kind)).isEqualTo(page);
  }
}
