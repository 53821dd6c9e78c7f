package dev.mlv.chain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.access.Account;
import dev.mlv.chain.evm.Call;
import dev.mlv.chain.local.LocalChain;
import dev.mlv.chain.relay.ChainService;
import dev.mlv.controls.Switch;
import dev.mlv.controls.Switches;
import dev.mlv.ledger.Book;
import dev.mlv.testing.Reply;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** What follows when the database or the chain goes back in time. */
class RecoveryTest {
  private Rig rig;
  private Rig.Holder holder;

  @BeforeEach
  void start() throws IOException {
    rig = Rig.started();
    holder = rig.holder("100");
  }

  @AfterEach
  void stop() throws IOException {
    rig.close();
  }

  @Test
  void aRestoredDatabasePausesBusinessUntilWhatItMissedIsBooked() {
    String known = rig.transfer(holder, "10");
    String backup = backUp();
    rig.transfer(holder, "60");
    rig.publishReserves("7000");
    rig.settle();
    rig.evm.send(holder.address(), Evm.burn(rig.coin, "5", holder.api().id()));
    rig.evm.mine(3);
    rig.service.close();
    rig.service = rig.serviceOn(backup);
    holder = new Rig.Holder(rig.service.client(holder.api().caller().name()), holder.address());

    assertThat(rig.faults())
        .anyMatch(fault -> fault.contains("minted 60 coins"))
        .anyMatch(fault -> fault.contains("has used 7 nonces, but 4 are stored"));
    rig.service.bean(ChainService.class).checkAtStart();
    assertThat(Switch.values()).noneMatch(rig.service.bean(Switches.class)::isOn);
    assertThat(rig.service.alerts()).containsExactly("chain-differences");
    assertThat(rig.status(holder, known)).isEqualTo("settled");
    spend("95").refused(409, "transfers-paused");

    rig.service.set("switch.transfers", true);
    rig.relay();
    spend("95").refused(409, "transfers-paused");

    Reply open = differences();
    assertThat(open.each("kind")).containsExactly("unknown-mint", "unknown-nonce");
    assertThat(open.text("/items/0/account")).isEqualTo(holder.api().id());
    Map<String, String> charge = Map.of("account", holder.api().id());
    book(open.text("/items/1/id"), charge).refused(400, "invalid-field");
    rig.service.approve(book(open.text("/items/1/id"), Map.of()).id());
    rig.service.approve(book(open.text("/items/0/id"), charge).id());
    book(open.text("/items/0/id"), charge).refused(409, "already-booked");

    rig.service.set("switch.transfers", true);
    spend("36").refused(422, "insufficient-funds");
    spend("35").ok();
    rig.settle();
    assertThat(rig.onChain(holder)).isEqualByComparingTo("100");
    assertThat(rig.coins(Book.ISSUED)).isEqualByComparingTo("-100");
    assertThat(rig.faults()).isEmpty();
    assertThat(rig.service.alerts()).isEmpty();
  }

  @Test
  void aNonceThatSomeoneElseTookIsReportedAndItsTransferArrivesLater() {
    rig.proxy.on("eth_sendRawTransaction", call -> call.result("0x"));
    String transfer = rig.transfer(holder, "10");
    rig.relay();
    rig.proxy.heal();
    rig.evm.send(rig.open(rig.sender), new Call(rig.sender, "0x"));
    rig.relay();
    assertThat(differences().each("kind")).as("a receipt may only be late").isEmpty();

    rig.wallClock.advance(Duration.ofMinutes(11));
    rig.settle();
    assertThat(differences().each("kind")).containsExactly("unknown-nonce");
    rig.service.approve(book(differences().text("/items/0/id"), Map.of()).id());
    rig.service.set("switch.transfers", true);
    rig.settle();
    assertThat(rig.status(holder, transfer)).isEqualTo("settled");
    assertThat(rig.onChain(holder)).isEqualByComparingTo("10");
  }

  @Test
  void fillsNoncesThatItSkippedOnceTheChainHasLostThem() {
    rig.open(rig.sender);
    long before = rig.minedCount();
    long fork = rig.evm.node().head().number();
    rig.evm.send(rig.sender, new Call(rig.sender, "0x"));
    rig.evm.send(rig.sender, new Call(rig.sender, "0x"));
    rig.publishReserves("5000");
    rig.settle();
    rig.evm.tell("anvil_reorg", rig.evm.node().head().number() - fork, List.of());
    assertThat(rig.minedCount()).isEqualTo(before);
    rig.settle();
    assertThat(rig.minedCount()).isEqualTo(before + 3);
    assertThat(rig.service.admin().get("/v1/chain/transactions?limit=3").each("purpose"))
        .containsExactlyInAnyOrder("reserves", "filler", "filler");
  }

  @Test
  void aLocalChainThatLostFinalBlocksInAKillGetsThemAgain() throws IOException {
    Path old = Files.createTempFile(rig.folder, "old", ".json");
    restartChain(() -> Files.copy(state(), old, StandardCopyOption.REPLACE_EXISTING));
    rig.settings.put("mlv.chain.local", true);
    rig.service.restart();
    ChainService chain = rig.service.bean(ChainService.class);
    String stranger = rig.wallet();
    rig.transfer(holder, "80");
    rig.publishReserves("2000");
    assertThat(chain.catchUp()).isTrue();
    rig.evm.send(rig.open(holder.address()), Evm.transfer(rig.coin, stranger, "30"));
    rig.evm.send(stranger, Evm.burn(rig.coin, "30", holder.api().id()));
    assertThat(chain.catchUp()).isTrue();
    holder.api().post("/v1/transfers", Map.of("coins", "24", "account", Account.OPERATOR)).ok();

    restartChain(() -> Files.write(state(), Files.readAllBytes(old)));
    assertThat(rig.faults()).anyMatch(fault -> fault.contains("is behind"));
    assertThat(chain.catchUp()).isTrue();

    assertThat(rig.onChain(holder)).isEqualByComparingTo("80");
    assertThat(rig.inLedger(holder)).isZero();
    Reply open = differences();
    assertThat(open.each("kind")).containsExactly("lost-burn");
    assertThat(open.decimal("/items/0/coins")).isEqualByComparingTo("4");
    rig.service.approve(book(open.text("/items/0/id"), Map.of("account", Account.OPERATOR)).id());
    assertThat(rig.faults()).isEmpty();
    assertThat(rig.coins(Book.ISSUED)).isEqualByComparingTo("-100");
  }

  private interface FileWork {
    void run() throws IOException;
  }

  private void restartChain(FileWork whileStopped) throws IOException {
    rig.chain.close();
    whileStopped.run();
    rig.chain = LocalChain.start(rig.folder, Rig.START);
  }

  private Path state() {
    return rig.folder.resolve("state.json");
  }

  /** Copies the database as it is now, and returns the copy's address. */
  private String backUp() {
    rig.service.close();
    String url = rig.service.databaseUrl();
    String name = URI.create(url.substring("jdbc:".length())).getPath().substring(1);
    JdbcClient.create(new DriverManagerDataSource(url.replace("/" + name, "/postgres")))
        .sql("create database " + name + "_backup template " + name)
        .update();
    rig.service.start();
    return url.replace("/" + name, "/" + name + "_backup");
  }

  private Reply spend(String coins) {
    return holder.api().post("/v1/transfers", Map.of("coins", coins, "address", holder.address()));
  }

  private Reply differences() {
    return rig.service.admin().get("/v1/chain/differences?status=open");
  }

  private Reply book(String id, Map<String, String> body) {
    return rig.service.admin().post("/v1/chain/differences/" + id + "/book", body);
  }
}
