package dev.mlv.chain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.access.Account;
import dev.mlv.chain.relay.ChainReconciliation;
import dev.mlv.chain.relay.ChainService;
import dev.mlv.chain.relay.Relay;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.Ledger;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LogReaderTest extends RigTestBase {
  private final Rig.Holder holder = rig.holder("100");

  @BeforeEach
  void moveAllCoinsToTheWallet() {
    rig.transfer(holder, "100");
    rig.settle();
  }

  @Test
  void creditsABurnOnceItsBlockIsFinalAndNotIfItIsUndoneFirst() {
    burn("30", holder.api().id());
    rig.evm.mine(1);
    rig.relay();
    assertThat(rig.inLedger(holder)).isZero();
    assertThat(rig.faults()).isEmpty();

    rig.evm.tell("anvil_reorg", 2, List.of());
    burn("20", " " + holder.api().id());
    rig.evm.mine(2);
    rig.relay();
    assertThat(rig.inLedger(holder)).isEqualByComparingTo("20");
    assertThat(holder.api().get("/v1/burns").each("reference")).hasSize(1);
  }

  @Test
  void booksEachBurnOnceThoughTheNodeForgetsFiltersAndTheServiceRestarts() {
    for (String method : List.of("eth_newFilter", "eth_getFilterChanges", "eth_getFilterLogs")) {
      rig.proxy.on(method, call -> call.error(-32000, "filter not found"));
    }
    burn("1", holder.api().id());
    rig.settle();
    rig.service.close();
    burn("2", holder.api().id());
    burn("4", holder.api().id());
    rig.service.start();
    rig.settle();

    assertThat(rig.inLedger(holder)).isEqualByComparingTo("7");
  }

  @Test
  void followsCoinsFromWalletToWalletAndBackIntoAnotherAccount() {
    Rig.Holder other = rig.holder("1");
    String stranger = rig.wallet();
    BigDecimal supply = rig.coins(Book.ISSUED);
    rig.evm.send(holder.address(), Evm.transfer(rig.coin, stranger, "40"));
    rig.evm.send(stranger, Evm.transfer(rig.coin, stranger, "40"));
    rig.evm.send(stranger, Evm.transfer(rig.coin, other.address(), "0"));
    rig.evm.send(stranger, Evm.burn(rig.coin, "0.000000000000000001", other.api().id()));
    rig.settle();

    assertThat(rig.coins(Book.chain("", stranger))).isEqualByComparingTo("39.999999999999999999");
    assertThat(rig.inLedger(other)).isEqualByComparingTo("1.000000000000000001");
    assertThat(rig.coins(Book.ISSUED)).isEqualTo(supply);
  }

  @Test
  void parksBurnsThatNameNoClientUntilTwoOperatorsReleaseThem() {
    Api admin = rig.service.admin();
    burn("1", "nul\0and\nbreak");
    burn("2", admin.id());
    burn("4", "");
    rig.settle();
    assertThat(rig.coins(Book.PARKED)).isEqualByComparingTo("7");
    assertThat(rig.service.alerts()).containsExactly("burn-parked");
    assertThat(holder.api().get("/v1/burns?parked=true").each("id")).isEmpty();
    Reply parked = admin.get("/v1/burns?parked=true");
    assertThat(parked.each("reference")).containsExactly("", admin.id(), "nul?and?break");

    for (String id : parked.each("id")) {
      String path = "/v1/burns/" + id + "/release";
      admin.post(path, Map.of("account", "nobody")).refused(422, "unknown-account");
      String first = admin.post(path, Map.of("account", holder.api().id())).expect(202).id();
      String second = admin.post(path, Map.of("account", Account.OPERATOR)).id();
      rig.service.approve(first);
      rig.service
          .approver()
          .post("/v1/approvals/" + second + "/approve")
          .refused(409, "not-parked");
    }
    assertThat(rig.inLedger(holder)).isEqualByComparingTo("7");
  }

  @Test
  void reconciliationNamesABookThatDiffersFromTheChain() {
    Ledger ledger = rig.service.bean(Ledger.class);
    Book wallet = Book.chain("", holder.address());
    ledger.post(Entry.of("slip", "1", Rig.START).move(Book.ISSUED, wallet, "MLV", BigDecimal.ONE));

    assertThat(rig.faults())
        .hasSize(2)
        .contains(holder.address() + ": 100 coins on the chain, but 101 in the ledger.");
    rig.service.bean(ChainReconciliation.class).alertOnFaults();
    assertThat(rig.service.alerts()).containsExactly("chain-unreconciled");

    ledger.post(Entry.of("slip", "2", Rig.START).move(wallet, Book.ISSUED, "MLV", BigDecimal.ONE));
    rig.service.bean(ChainReconciliation.class).recheckIfAlerted();
  }

  @Test
  void aNodeThatLagsIsNotTakenForAReorganisation() {
    rig.proxy.stallAt(rig.evm.node().head().number() - 5);

    assertThat(rig.relay()).isEqualTo(Relay.Outcome.UNREACHABLE);
    assertThat(rig.service.alerts()).containsExactly("chain-unreachable");
    assertThat(rig.coins(Book.chain("", holder.address()))).isEqualByComparingTo("100");
  }

  @Test
  void aNodeWhoseRepliesAreMalformedIsLeftLikeOneThatIsDown() {
    Map<String, Object> malformed =
        Map.of(
            "eth_getBlockByNumber", Map.of("baseFeePerGas", "0x7"),
            "eth_getTransactionReceipt", Map.of("blockNumber", "soon"),
            "eth_getLogs", List.of(Map.of("topics", List.of())));
    malformed.forEach(
        (method, result) -> {
          burn("1", holder.api().id());
          rig.publishReserves("1000000");
          rig.relay();
          rig.evm.mine(4);
          rig.proxy.on(method, call -> call.result(result));

          assertThat(rig.relay(rig.link())).as(method).isEqualTo(Relay.Outcome.UNREACHABLE);
          rig.proxy.heal();
          rig.settle();
        });

    assertThat(rig.inLedger(holder)).isEqualByComparingTo("3");
  }

  @Test
  void catchesUpFromFarBehindWhicheverWayWideRangesAreRefused() {
    List<long[]> served = new CopyOnWriteArrayList<>();
    AtomicInteger refusals = new AtomicInteger();
    long start = rig.service.bean(ChainService.class).status().blockRead();
    rig.proxy.on(
        "eth_getLogs",
        call -> {
          long from = Long.decode(call.param(0).path("fromBlock").asString());
          long to = Long.decode(call.param(0).path("toBlock").asString());
          if (to - from < 2000) {
            served.add(new long[] {from, to});
            return call.forward();
          }
          return switch (refusals.getAndIncrement() % 3) {
            case 0 -> call.error(-32005, "query returned more than 10000 results");
            case 1 -> call.error(-32602, "range 50000 exceeds limit of 10000");
            default -> "<html>413 Request Entity Too Large</html>";
          };
        });
    for (int i = 0; i < 5; i++) {
      burn("1", holder.api().id());
      rig.evm.mine(10_000);
    }
    rig.settle();

    assertThat(rig.inLedger(holder)).isEqualByComparingTo("5");
    assertThat(refusals.get()).isBetween(3, served.size() / 2);
    long next = start + 1;
    for (long[] range : served) {
      assertThat(range[0]).isEqualTo(next);
      next = range[1] + 1;
    }
    assertThat(next).isGreaterThan(start + 50_000);
  }

  private void burn(String coins, String account) {
    rig.evm.send(holder.address(), Evm.burn(rig.coin, coins, account));
  }
}
