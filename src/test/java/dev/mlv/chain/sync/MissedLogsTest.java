package dev.mlv.chain.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.chain.ChainFixture;
import dev.mlv.chain.ChainFixtureTestBase;
import dev.mlv.chain.Evm;
import dev.mlv.chain.evm.Call;
import dev.mlv.ledger.Book;
import dev.mlv.testing.Reply;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MissedLogsTest extends ChainFixtureTestBase {
  private static final String REREAD = "/v1/chain/reread";

  private final ChainFixture.Holder holder = fixture.holder("100");

  @BeforeEach
  void moveTenCoinsToTheWallet() {
    fixture.transfer(holder, "10");
    fixture.settle();
  }

  @Test
  void aBurnThatANodeLeftOutIsCreditedOnce() {
    sendUnseen(holder.address(), burn("3"));
    assertThat(fixture.inLedger(holder)).isEqualByComparingTo("90");
    assertThat(fixture.faults()).isNotEmpty();

    assertThat(reread(Map.of()).ok().text("/booked")).isEqualTo("1");
    assertThat(reread(Map.of()).ok().text("/booked")).isEqualTo("0");

    assertThat(fixture.inLedger(holder)).isEqualByComparingTo("93");
    assertThat(fixture.service.admin().get("/v1/audit?action=chain.reread&limit=2").each("detail"))
        .containsExactly("0 logs booked", "1 log booked");
  }

  @Test
  void aMintThatANodeLeftOutSettlesItsTransferAndFreesTheReader() {
    String transfer = fixture.transfer(holder, "50");
    fixture.sync();
    readWithoutLogs();
    fixture.evm.send(holder.address(), burn("60"));
    fixture.evm.mine(3);
    assertThat(fixture.sync()).isEqualTo(ChainSync.PassResult.UNREACHABLE);
    assertThat(fixture.status(holder, transfer)).isEqualTo("pending");

    reread(Map.of()).ok();
    fixture.settle();

    assertThat(fixture.status(holder, transfer)).isEqualTo("settled");
    assertThat(fixture.inLedger(holder)).isEqualByComparingTo("100");
  }

  @Test
  void transfersThatEachWouldOverdrawAreBookedTogether() {
    String shop = fixture.wallet();
    sendUnseen(holder.address(), Evm.transfer(fixture.coin, shop, "10"));
    sendUnseen(shop, Evm.transfer(fixture.coin, holder.address(), "4"));
    fixture.evm.send(holder.address(), burn("4"));
    fixture.settle();

    assertThat(reread(Map.of()).ok().text("/booked")).isEqualTo("2");

    assertThat(fixture.coins(Book.chain("", shop))).isEqualByComparingTo("6");
  }

  @Test
  void startingTooLateBooksNothing() {
    String friend = fixture.wallet();
    long first = blockRead() + 1;
    sendUnseen(holder.address(), Evm.transfer(fixture.coin, friend, "4"));
    long second = blockRead() + 1;
    sendUnseen(holder.address(), burn("1"));
    sendUnseen(friend, burn("4"));

    reread(Map.of("fromBlock", second)).refused(422, "earlier-logs-missing");
    assertThat(fixture.inLedger(holder)).isEqualByComparingTo("90");

    assertThat(reread(Map.of("fromBlock", first)).ok().text("/booked")).isEqualTo("3");
    assertThat(fixture.inLedger(holder)).isEqualByComparingTo("95");
  }

  @Test
  void aBlockThatIsNotFinalIsLeftToTheReader() {
    fixture.evm.send(holder.address(), burn("3"));

    assertThat(reread(Map.of()).ok().text("/booked")).isEqualTo("0");
    assertThat(reread(Map.of("fromBlock", blockRead() + 1)).expect(400).body())
        .contains("the last block read, " + blockRead());
  }

  @Test
  void aBlockThatIsNoWholeNumberIsRefusedRatherThanCut() {
    assertThat(reread(Map.of("fromBlock", 1.5)).expect(400).text("/detail"))
        .isEqualTo("fromBlock must be a whole number.");
  }

  @Test
  void nothingIsBookedFromAChainThatHasLostTheLastBlockRead() {
    sendUnseen(holder.address(), burn("3"));
    readWithoutLogs();
    fixture.evm.send(holder.address(), Evm.transfer(fixture.coin, holder.address(), "0"));
    readWithoutLogs();
    fixture.evm.tell("anvil_reorg", 4, List.of());

    reread(Map.of()).expect(503);
    assertThat(fixture.inLedger(holder)).isEqualByComparingTo("90");

    // The reader goes back to its last log, and so comes upon the burn by itself.
    fixture.settle();
    assertThat(fixture.inLedger(holder)).isEqualByComparingTo("93");
    fixture.service.bean(ChainReconciliation.class).recheckIfAlerted();
  }

  private Call burn(String coins) {
    return Evm.burn(fixture.coin, coins, holder.api().id());
  }

  private static void sendUnseen(String from, Call call) {
    fixture.evm.send(from, call);
    readWithoutLogs();
  }

  private static void readWithoutLogs() {
    fixture.proxy.on("eth_getLogs", call -> call.result(List.of()));
    fixture.evm.mine(3);
    fixture.sync();
    fixture.proxy.heal();
  }

  private static long blockRead() {
    return fixture.service.bean(ChainService.class).status().blockRead();
  }

  private static Reply reread(Map<String, Object> body) {
    return fixture.service.admin().post(REREAD, body);
  }
}
