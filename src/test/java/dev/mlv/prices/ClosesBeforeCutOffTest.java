package dev.mlv.prices;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.prices.providers.FakeServer;
import dev.mlv.testing.TestService;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClosesBeforeCutOffTest {
  @Test
  void onlyTheCurrenciesOfTheEcbAreKnownBeforeTheCutOff() {
    try (var server = new FakeServer();
        var service =
            new TestService(
                    launcher ->
                        launcher
                            .set("mlv.market.ecb.url", server.url())
                            .set("mlv.market.ecb.currencies", "eur, JPY"))
                .start()) {
      assertThat(List.of("EUR", "JPY", "NOK", "USD", "AAPL"))
          .filteredOn(service.bean(ClosesBeforeCutOff.class)::includes)
          .containsExactly("EUR", "JPY");
    }
  }
}
