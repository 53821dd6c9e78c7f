package dev.mlv.market;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.market.providers.FakeServer;
import dev.mlv.testing.TestService;
import java.util.List;
import org.junit.jupiter.api.Test;

class EarlyClosesTest {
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
          .filteredOn(service.bean(EarlyCloses.class)::includes)
          .containsExactly("EUR", "JPY");
    }
  }
}
