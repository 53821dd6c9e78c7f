package dev.mlv.chain.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.access.Account;
import dev.mlv.chain.ChainFixture;
import dev.mlv.chain.ChainFixtureTestBase;
import dev.mlv.chain.Evm;
import dev.mlv.chain.sync.ChainReconciliation;
import dev.mlv.chain.sync.ChainService;
import dev.mlv.chain.sync.ChainSync;
import dev.mlv.common.Coin;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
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

class LogReaderTest extends ChainFixtureTestBase {
  private final ChainFixture.Holder holder = fixture.holder("100");

  @BeforeEach
  void moveAllCoinsToTheWallet() {
    fixture.transfer(holder, "100");
    fixture.settle();
  }

  @Test
  void creditsABurnOnceItsBlockIsFinalAndNotIfItIsUndoneFirst() {
    burn("30", holder.api().id());
    fixture.evm.mine(1);
    fixture.sync();
    assertThat(fixture.inLedger(holder)).isZero();
    assertThat(fixture.faults()).isEmpty();

    fixture.evm.tell("anvil_reorg", 2, List.of());
    burn("20", " " + holder.api().id());
    fixture.evm.mine(2);
    fixture.sync();
    assertThat(fixture.inLedger(holder)).isEqualByComparingTo("20");
    assertThat(holder.api().get("/v1/burns").each("reference")).hasSize(1);
  }

  @Test
  void booksEachBurnOnceThoughTheNodeForgetsFiltersAndTheServiceRestarts() {
    for (String method : List.of("eth_newFilter", "eth_getFilterChanges", "eth_getFilterLogs")) {
      fixture.proxy.on(method, call -> call.error(-32000, "filter not found"));
    }
    burn("1", holder.api().id());
    fixture.settle();
    fixture.service.close();
    burn("2", holder.api().id());
    burn("4", holder.api().id());
    fixture.service.start();
    fixture.settle();

    assertThat(fixture.inLedger(holder)).isEqualByComparingTo("7");
  }

  @Test
  void followsCoinsFromWalletToWalletAndBackIntoAnotherAccount() {
    ChainFixture.Holder other = fixture.holder("1");
    String stranger = fixture.wallet();
    BigDecimal supply = fixture.coins(Book.ISSUED);
    fixture.evm.send(holder.address(), Evm.transfer(fixture.coin, stranger, "40"));
    fixture.evm.send(stranger, Evm.transfer(fixture.coin, stranger, "40"));
    fixture.evm.send(stranger, Evm.transfer(fixture.coin, other.address(), "0"));
    fixture.evm.send(stranger, Evm.burn(fixture.coin, "0.000000000000000001", other.api().id()));
    fixture.settle();

    assertThat(fixture.coins(Book.chain("", stranger)))
        .isEqualByComparingTo("39.999999999999999999");
    assertThat(fixture.inLedger(other)).isEqualByComparingTo("1.000000000000000001");
    assertThat(fixture.coins(Book.ISSUED)).isEqualTo(supply);
  }

  @Test
  void parksBurnsThatNameNoClientUntilTwoOperatorsReleaseThem() {
    Api admin = fixture.service.admin();
    burn("1", "nul\0and\nbreak");
    burn("2", admin.id());
    burn("4", "");
    fixture.settle();
    assertThat(fixture.coins(Book.PARKED)).isEqualByComparingTo("7");
    assertThat(fixture.service.alerts()).containsExactly("burn-parked");
    assertThat(holder.api().get("/v1/burns?parked=true").each("id")).isEmpty();
    Reply parked = admin.get("/v1/burns?parked=true");
    assertThat(parked.each("reference")).containsExactly("", admin.id(), "nul?and?break");

    for (String id : parked.each("id")) {
      String path = "/v1/burns/" + id + "/release";
      admin.post(path, Map.of("account", "nobody")).refused(422, "unknown-account");
      String first = admin.post(path, Map.of("account", holder.api().id())).expect(202).id();
      String second = admin.post(path, Map.of("account", Account.OPERATOR)).id();
      fixture.service.approve(first);
      fixture
          .service
          .approver()
          .post("/v1/approvals/" + second + "/approve")
          .refused(409, "not-parked");
    }
    assertThat(fixture.inLedger(holder)).isEqualByComparingTo("7");
  }

  @Test
  void reconciliationNamesABookThatDiffersFromTheChain() {
    Ledger ledger = fixture.service.bean(Ledger.class);
    Book wallet = Book.chain("", holder.address());
    ledger.post(
        Entry.of(EntryKind.ADJUSTMENT, "1", ChainFixture.START)
            .move(Book.ISSUED, wallet, Coin.MLV, BigDecimal.ONE));

    assertThat(fixture.faults())
        .hasSize(2)
        .contains(holder.address() + ": 100 coins on the chain, but 101 in the ledger.");
    fixture.service.bean(ChainReconciliation.class).alertOnFaults();
    assertThat(fixture.service.alerts()).containsExactly("chain-unreconciled");

    ledger.post(
        Entry.of(EntryKind.ADJUSTMENT, "2", ChainFixture.START)
            .move(wallet, Book.ISSUED, Coin.MLV, BigDecimal.ONE));
    fixture.service.bean(ChainReconciliation.class).recheckIfAlerted();
  }

  @Test
  void aNodeThatLagsIsNotTakenForAReorganisation() {
    fixture.proxy.stallAt(fixture.evm.node().head().number() - 5);

    assertThat(fixture.sync()).isEqualTo(ChainSync.PassResult.UNREACHABLE);
    assertThat(fixture.service.alerts()).containsExactly("chain-unreachable");
    assertThat(fixture.coins(Book.chain("", holder.address()))).isEqualByComparingTo("100");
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
          fixture.publishReserves("1000000");
          fixture.sync();
          fixture.evm.mine(4);
          fixture.proxy.on(method, call -> call.result(result));

          assertThat(fixture.sync(fixture.connection()))
              .as(method)
              .isEqualTo(ChainSync.PassResult.UNREACHABLE);
          fixture.proxy.heal();
          fixture.settle();
        });

    assertThat(fixture.inLedger(holder)).isEqualByComparingTo("3");
  }

  @Test
  void catchesUpFromFarBehindWhicheverWayWideRangesAreRefused() {
    List<long[]> served = new CopyOnWriteArrayList<>();
    AtomicInteger refusals = new AtomicInteger();
    long start = fixture.service.bean(ChainService.class).status().blockRead();
    fixture.proxy.on(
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
      fixture.evm.mine(10_000);
    }
    fixture.settle();

    assertThat(fixture.inLedger(holder)).isEqualByComparingTo("5");
    assertThat(refusals.get()).isBetween(3, served.size() / 2);
    long next = start + 1;
    for (long[] range : served) {
      assertThat(range[0]).isEqualTo(next);
      next = range[1] + 1;
    }
    assertThat(next).isGreaterThan(start + 50_000);
  }

  private void burn(String coins, String account) {
    fixture.evm.send(holder.address(), Evm.burn(fixture.coin, coins, account));
  }
}
