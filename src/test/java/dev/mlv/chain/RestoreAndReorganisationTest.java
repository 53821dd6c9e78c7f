package dev.mlv.chain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.access.Account;
import dev.mlv.chain.evm.Call;
import dev.mlv.chain.sync.ChainService;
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
class RestoreAndReorganisationTest {
  private ChainFixture fixture;
  private ChainFixture.Holder holder;

  @BeforeEach
  void start() throws IOException {
    fixture = ChainFixture.started();
    holder = fixture.holder("100");
  }

  @AfterEach
  void stop() throws IOException {
    fixture.close();
  }

  @Test
  void aRestoredDatabasePausesBusinessUntilWhatItMissedIsBooked() {
    String known = fixture.transfer(holder, "10");
    String backup = backUp();
    fixture.transfer(holder, "60");
    fixture.publishReserves("7000");
    fixture.settle();
    fixture.evm.send(holder.address(), Evm.burn(fixture.coin, "5", holder.api().id()));
    fixture.evm.mine(3);
    fixture.service.close();
    fixture.service = fixture.serviceOn(backup);
    holder =
        new ChainFixture.Holder(
            fixture.service.client(holder.api().caller().name()), holder.address());

    assertThat(fixture.faults())
        .anyMatch(fault -> fault.contains("minted 60 coins"))
        .anyMatch(fault -> fault.contains("has used 7 nonces, but 4 are stored"));
    fixture.service.bean(ChainService.class).checkAtStart();
    assertThat(Switch.values()).noneMatch(fixture.service.bean(Switches.class)::isOn);
    assertThat(fixture.service.alerts()).containsExactly("chain-differences");
    assertThat(fixture.status(holder, known)).isEqualTo("settled");
    spend("95").refused(409, "transfers-paused");

    fixture.service.set("switch.transfers", true);
    fixture.sync();
    spend("95").refused(409, "transfers-paused");

    Reply open = differences();
    assertThat(open.each("kind")).containsExactly("unknown-mint", "unknown-nonce");
    assertThat(open.text("/items/0/account")).isEqualTo(holder.api().id());
    Map<String, String> charge = Map.of("account", holder.api().id());
    book(open.text("/items/1/id"), charge).refused(400, "invalid-field");
    fixture.service.approve(book(open.text("/items/1/id"), Map.of()).id());
    fixture.service.approve(book(open.text("/items/0/id"), charge).id());
    book(open.text("/items/0/id"), charge).refused(409, "already-booked");

    fixture.service.set("switch.transfers", true);
    spend("36").refused(422, "insufficient-funds");
    spend("35").ok();
    fixture.settle();
    assertThat(fixture.onChain(holder)).isEqualByComparingTo("100");
    assertThat(fixture.coins(Book.ISSUED)).isEqualByComparingTo("-100");
    assertThat(fixture.faults()).isEmpty();
    assertThat(fixture.service.alerts()).isEmpty();
  }

  @Test
  void aNonceThatSomeoneElseTookIsReportedAndItsTransferArrivesLater() {
    fixture.proxy.on("eth_sendRawTransaction", call -> call.result("0x"));
    String transfer = fixture.transfer(holder, "10");
    fixture.sync();
    fixture.proxy.heal();
    fixture.evm.send(fixture.open(fixture.sender), new Call(fixture.sender, "0x"));
    fixture.sync();
    assertThat(differences().each("kind")).as("a receipt may only be late").isEmpty();

    fixture.wallClock.advance(Duration.ofMinutes(11));
    fixture.settle();
    assertThat(differences().each("kind")).containsExactly("unknown-nonce");
    fixture.service.approve(book(differences().text("/items/0/id"), Map.of()).id());
    fixture.service.set("switch.transfers", true);
    fixture.settle();
    assertThat(fixture.status(holder, transfer)).isEqualTo("settled");
    assertThat(fixture.onChain(holder)).isEqualByComparingTo("10");
  }

  @Test
  void fillsNoncesThatItSkippedOnceTheChainHasLostThem() {
    fixture.open(fixture.sender);
    long before = fixture.minedCount();
    long fork = fixture.evm.node().head().number();
    fixture.evm.send(fixture.sender, new Call(fixture.sender, "0x"));
    fixture.evm.send(fixture.sender, new Call(fixture.sender, "0x"));
    fixture.publishReserves("5000");
    fixture.settle();
    fixture.evm.tell("anvil_reorg", fixture.evm.node().head().number() - fork, List.of());
    assertThat(fixture.minedCount()).isEqualTo(before);
    fixture.settle();
    assertThat(fixture.minedCount()).isEqualTo(before + 3);
    assertThat(fixture.service.admin().get("/v1/chain/transactions?limit=3").each("purpose"))
        .containsExactlyInAnyOrder("reserves", "filler", "filler");
  }

  @Test
  void aLocalChainThatLostFinalBlocksInAKillGetsThemAgain() throws IOException {
    Path old = Files.createTempFile(fixture.folder, "old", ".json");
    restartChain(() -> Files.copy(state(), old, StandardCopyOption.REPLACE_EXISTING));
    fixture.settings.put("mlv.chain.local", true);
    fixture.service.restart();
    ChainService chain = fixture.service.bean(ChainService.class);
    String stranger = fixture.wallet();
    fixture.transfer(holder, "80");
    fixture.publishReserves("2000");
    assertThat(chain.catchUp()).isTrue();
    fixture.evm.send(fixture.open(holder.address()), Evm.transfer(fixture.coin, stranger, "30"));
    fixture.evm.send(stranger, Evm.burn(fixture.coin, "30", holder.api().id()));
    assertThat(chain.catchUp()).isTrue();
    holder.api().post("/v1/transfers", Map.of("coins", "24", "account", Account.OPERATOR)).ok();

    restartChain(() -> Files.write(state(), Files.readAllBytes(old)));
    assertThat(fixture.faults()).anyMatch(fault -> fault.contains("is behind"));
    assertThat(chain.catchUp()).isTrue();

    assertThat(fixture.onChain(holder)).isEqualByComparingTo("80");
    assertThat(fixture.inLedger(holder)).isZero();
    Reply open = differences();
    assertThat(open.each("kind")).containsExactly("lost-burn");
    assertThat(open.decimal("/items/0/coins")).isEqualByComparingTo("4");
    fixture.service.approve(
        book(open.text("/items/0/id"), Map.of("account", Account.OPERATOR)).id());
    assertThat(fixture.faults()).isEmpty();
    assertThat(fixture.coins(Book.ISSUED)).isEqualByComparingTo("-100");
  }

  private interface FileWork {
    void run() throws IOException;
  }

  private void restartChain(FileWork whileStopped) throws IOException {
    fixture.chain.close();
    whileStopped.run();
    fixture.chain = LocalChain.start(fixture.folder, ChainFixture.START);
  }

  private Path state() {
    return fixture.folder.resolve("state.json");
  }

  /** Copies the database as it is now, and returns the copy's address. */
  private String backUp() {
    fixture.service.close();
    String url = fixture.service.databaseUrl();
    String name = URI.create(url.substring("jdbc:".length())).getPath().substring(1);
    JdbcClient.create(new DriverManagerDataSource(url.replace("/" + name, "/postgres")))
        .sql("create database " + name + "_backup template " + name)
        .update();
    fixture.service.start();
    return url.replace("/" + name, "/" + name + "_backup");
  }

  private Reply spend(String coins) {
    return holder.api().post("/v1/transfers", Map.of("coins", coins, "address", holder.address()));
  }

  private Reply differences() {
    return fixture.service.admin().get("/v1/chain/differences?status=open");
  }

  private Reply book(String id, Map<String, String> body) {
    return fixture.service.admin().post("/v1/chain/differences/" + id + "/book", body);
  }
}
