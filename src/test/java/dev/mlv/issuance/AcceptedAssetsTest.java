package dev.mlv.issuance;

import dev.mlv.market.PriceHistory;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.testing.Ports;
import dev.mlv.testing.TestCoin;
import java.time.LocalDate;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class AcceptedAssetsTest {
  @Test
  void aMemberWhoseCloseIsKnownBeforeTheCutOffCannotBeMintedOn() {
    var market = withEuro(SyntheticMarket.generate(7, 12, LocalDate.of(2020, 1, 6), 80));
    try (var coin =
        new TestCoin(
            market,
            market.dates().get(70),
            launcher ->
                launcher
                    .set("mlv.market.ecb.url", "http://127.0.0.1:" + Ports.free())
                    .set("mlv.market.ecb.currencies", "EUR"))) {
      var client = coin.service().client("client");
      coin.deposit(client.id(), "EUR", 10);
      coin.deposit(client.id(), "SYN002", 10);

      client.post("/v1/mints", TestCoin.offer("EUR", 10)).refused(422, "asset-not-accepted");
      client.post("/v1/mints", TestCoin.offer("SYN002", 10)).expect(202);
    }
  }

  private static PriceHistory withEuro(PriceHistory market) {
    var symbols = new ArrayList<>(market.symbols());
    symbols.set(1, "EUR");
    var closes = new double[market.dates().size()][symbols.size()];
    for (int day = 0; day < closes.length; day++) {
      for (int asset = 0; asset < symbols.size(); asset++) {
        closes[day][asset] = market.close(day, asset);
      }
    }
    return new PriceHistory(
        market.dates(), symbols, closes, new double[closes.length][symbols.size()]);
  }
}
