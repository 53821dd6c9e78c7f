package dev.mlv.console;

import dev.mlv.common.Currency;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.PageHeader;
import dev.mlv.issuance.Order;
import java.util.List;

/** The demo's controls, which stand above every page. */
final class DemoBar {
  private DemoBar() {}

  static PageHeader.Replay of(DemoControls demo) {
    Field client = Field.choice("client", "Client", demo.clients());
    Field currency =
        Field.choice(
            "currency", "Currency", demo.currencies().stream().map(Currency::code).toList());
    return new PageHeader.Replay(
        demo.today(),
        demo.isPlaying(),
        List.of(
            demo.isPlaying()
                ? Form.of("Pause", "/console/demo/pause")
                : Form.of("Play", "/console/demo/play"),
            Form.of("Advance", "/console/demo/advance")
                .saying("Runs that many whole trading days. The replay cannot go back.")
                .with(Field.number("days", "Trading days").value("1")),
            Form.of("Mint", "/console/demo/mint")
                .saying(
                    "Deposits the money for a sample client and mints with it. The order settles at the next valuation.")
                .with(client, Field.number("amount", "Amount").value("10000"), currency),
            Form.of("Redeem", "/console/demo/redeem")
                .saying("Redeems a sample client's coins at the next valuation.")
                .with(
                    client,
                    Field.number("coins", "Coins").value("1000"),
                    Field.choice("payout", "Payout", Order.Payout.class),
                    currency
                        .orElse("The default")
                        .hint("For a payout in cash. The default is USD."))));
  }
}
