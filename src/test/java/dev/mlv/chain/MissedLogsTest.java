package dev.mlv.chain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.chain.evm.Call;
import dev.mlv.chain.relay.ChainReconciliation;
import dev.mlv.chain.relay.ChainService;
import dev.mlv.chain.relay.Relay;
import dev.mlv.ledger.Book;
import dev.mlv.testing.Reply;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MissedLogsTest extends RigTestBase {
  private static final String REREAD = "/v1/chain/reread";

  private final Rig.Holder holder = rig.holder("100");

  @BeforeEach
  void moveTenCoinsToTheWallet() {
    rig.transfer(holder, "10");
    rig.settle();
  }

  @Test
  void aBurnThatANodeLeftOutIsCreditedOnce() {
    sendUnseen(holder.address(), burn("3"));
    assertThat(rig.inLedger(holder)).isEqualByComparingTo("90");
    assertThat(rig.faults()).isNotEmpty();

    assertThat(reread(Map.of()).ok().text("/booked")).isEqualTo("1");
    assertThat(reread(Map.of()).ok().text("/booked")).isEqualTo("0");

    assertThat(rig.inLedger(holder)).isEqualByComparingTo("93");
    assertThat(rig.service.admin().get("/v1/audit?action=chain.reread&limit=2").each("detail"))
        .containsExactly("0 logs booked", "1 log booked");
  }

  @Test
  void aMintThatANodeLeftOutSettlesItsTransferAndFreesTheReader() {
    String transfer = rig.transfer(holder, "50");
    rig.relay();
    readWithoutLogs();
    rig.evm.send(holder.address(), burn("60"));
    rig.evm.mine(3);
    assertThat(rig.relay()).isEqualTo(Relay.Outcome.UNREACHABLE);
    assertThat(rig.status(holder, transfer)).isEqualTo("pending");

    reread(Map.of()).ok();
    rig.settle();

    assertThat(rig.status(holder, transfer)).isEqualTo("settled");
    assertThat(rig.inLedger(holder)).isEqualByComparingTo("100");
  }

  @Test
  void transfersThatEachWouldOverdrawAreBookedTogether() {
    String shop = rig.wallet();
    sendUnseen(holder.address(), Evm.transfer(rig.coin, shop, "10"));
    sendUnseen(shop, Evm.transfer(rig.coin, holder.address(), "4"));
    rig.evm.send(holder.address(), burn("4"));
    rig.settle();

    assertThat(reread(Map.of()).ok().text("/booked")).isEqualTo("2");

    assertThat(rig.coins(Book.chain("", shop))).isEqualByComparingTo("6");
  }

  @Test
  void startingTooLateBooksNothing() {
    String friend = rig.wallet();
    long first = blockRead() + 1;
    sendUnseen(holder.address(), Evm.transfer(rig.coin, friend, "4"));
    long second = blockRead() + 1;
    sendUnseen(holder.address(), burn("1"));
    sendUnseen(friend, burn("4"));

    reread(Map.of("fromBlock", second)).refused(422, "earlier-logs-missing");
    assertThat(rig.inLedger(holder)).isEqualByComparingTo("90");

    assertThat(reread(Map.of("fromBlock", first)).ok().text("/booked")).isEqualTo("3");
    assertThat(rig.inLedger(holder)).isEqualByComparingTo("95");
  }

  @Test
  void aBlockThatIsNotFinalIsLeftToTheReader() {
    rig.evm.send(holder.address(), burn("3"));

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
    rig.evm.send(holder.address(), Evm.transfer(rig.coin, holder.address(), "0"));
    readWithoutLogs();
    rig.evm.tell("anvil_reorg", 4, List.of());

    reread(Map.of()).expect(503);
    assertThat(rig.inLedger(holder)).isEqualByComparingTo("90");

    // The reader goes back to its last log, and so comes upon the burn by itself.
    rig.settle();
    assertThat(rig.inLedger(holder)).isEqualByComparingTo("93");
    rig.service.bean(ChainReconciliation.class).recheckIfAlerted();
  }

  private Call burn(String coins) {
    return Evm.burn(rig.coin, coins, holder.api().id());
  }

  private static void sendUnseen(String from, Call call) {
    rig.evm.send(from, call);
    readWithoutLogs();
  }

  private static void readWithoutLogs() {
    rig.proxy.on("eth_getLogs", call -> call.result(List.of()));
    rig.evm.mine(3);
    rig.relay();
    rig.proxy.heal();
  }

  private static long blockRead() {
    return rig.service.bean(ChainService.class).status().blockRead();
  }

  private static Reply reread(Map<String, Object> body) {
    return rig.service.admin().post(REREAD, body);
  }
}
