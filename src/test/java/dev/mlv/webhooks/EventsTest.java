package dev.mlv.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.issuance.Order;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Which events reach which accounts. Messages are read from the queue. */
class EventsTest {
  @AutoClose private final Receiver receiver = new Receiver();

  @Test
  void eachPartyHearsOfWhatConcernsItAndOfNothingThatWasRefused() {
    try (var coin =
        new TestCoin(
            launcher ->
                launcher
                    .set("mlv.webhooks.allowed-networks", "127.0.0.1")
                    .set("mlv.portfolio.strategy", "basket")
                    .set("mlv.portfolio.rebalance-days", 1)
                    .set("mlv.issuance.fee", "0.1"))) {
      Api ann = coin.service().client("ann");
      Api bob = coin.service().client("bob");
      Api custodian = coin.service().custodian();
      Api admin = coin.service().admin();
      ann.post("/v1/webhooks", Map.of("url", receiver.url())).ok();
      subscribe(bob, "transfer", "mint", "deposit");
      subscribe(custodian, "withdrawal");
      subscribe(admin, "capital", "distribution");

      String mint = coin.mint(ann, "USD", 10_000);
      ann.post("/v1/mints", TestCoin.offer("USD", 1)).refused(422, "insufficient-funds");
      coin.addCapital(500);
      coin.runDay();
      ann.post("/v1/transfers", Map.of("coins", "1", "account", bob.id())).ok();
      coin.redeem(ann, 100, "cash");
      coin.runDay();
      ann.post("/v1/withdrawals", Map.of("asset", "USD", "quantity", "1", "destination", "bank"))
          .ok();

      assertThat(types(ann))
          .containsExactly(
              "deposit.confirmed",
              "mint.pending",
              "mint.settled",
              "transfer.settled",
              "redemption.pending",
              "fixing.published",
              "redemption.selling",
              "distribution.paid",
              "redemption.settled",
              "withdrawal.pending");
      assertThat(messages(ann).json().at("/items/7/body/data")).isEqualTo(ann.get(mint).json());
      assertThat(types(bob)).containsExactly("transfer.received");
      assertThat(types(custodian)).containsExactly("withdrawal.pending");
      assertThat(types(admin))
          .containsExactly(
              "capital-in.pending",
              "capital-in.settled",
              "distribution.completed",
              "distribution.completed");
    }
  }

  @Test
  void everyKindOfOrderHasATopic() {
    assertThat(Order.Kind.values())
        .extracting(kind -> Topic.of(kind.code() + ".settled"))
        .containsExactly(Topic.MINT, Topic.REDEMPTION, Topic.CAPITAL, Topic.CAPITAL);
  }

  private void subscribe(Api who, String... topics) {
    who.post("/v1/webhooks", Map.of("url", receiver.url(), "topics", topics)).ok();
  }

  private static Reply messages(Api owner) {
    return owner.get("/v1/webhooks/" + owner.get("/v1/webhooks").text("/items/0/id") + "/messages");
  }

  private static List<String> types(Api owner) {
    var oldestFirst = new ArrayList<>(messages(owner).each("type"));
    Collections.reverse(oldestFirst);
    return oldestFirst;
  }
}
