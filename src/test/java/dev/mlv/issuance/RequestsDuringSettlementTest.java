package dev.mlv.issuance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.mlv.common.Coin;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.reserves.Reserves;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;

class RequestsDuringSettlementTest {
  @AutoClose private static final TestCoin coin = new TestCoin();
  private static final TestService service = coin.service();

  /** A settlement books in batches, and so may reach two accounts in the ledger's reverse order. */
  @Test
  void aTransferWaitsForTheSettlementRatherThanDeadlockWithIt() {
    List<Api> clients =
        Stream.of("ann", "bob").map(service::client).sorted(Comparator.comparing(Api::id)).toList();
    Api first = clients.get(0);
    Api second = clients.get(1);
    clients.forEach(client -> issue(client, "before"));

    CompletableFuture<Reply> transfer =
        service
            .bean(TransactionTemplate.class)
            .execute(
                settlement -> {
                  service.bean(Reserves.class).lockPool();
                  issue(second, "batch 1");
                  var body = Map.of("coins", "1", "account", second.id());
                  var sent = CompletableFuture.supplyAsync(() -> first.post("/v1/transfers", body));
                  await().until(RequestsDuringSettlementTest::someoneWaitsForALock);
                  issue(first, "batch 2");
                  return sent;
                });

    transfer.join().expect(201);
    assertThat(second.get("/v1/account").decimal("/balances/MLV")).isEqualByComparingTo("21");
  }

  @Test
  void aMintOfSeveralAssetsWaitsForTheSettlementRatherThanDeadlockWithIt() {

    Api ann = service.client("ann");
    coin.deposit(ann.id(), "SYN001", 1);
    coin.deposit(ann.id(), "USD", 1);
    var offer =
        Map.of(
            "assets",
            List.of(
                Map.of("asset", "SYN001", "quantity", "1"),
                Map.of("asset", "USD", "quantity", "1")));
    Consumer<String> pay =
        symbol ->
            coin.bean(Ledger.class)
                .post(
                    Entry.of(EntryKind.REDEMPTION_SETTLED, symbol, service.clock().instant())
                        .move(
                            Book.MARKET,
                            Book.client(ann.id()),
                            coin.asset(symbol),
                            BigDecimal.ONE));

    CompletableFuture<Reply> mint =
        coin.bean(TransactionTemplate.class)
            .execute(
                settlement -> {
                  coin.bean(Reserves.class).lockPool();
                  pay.accept("USD");
                  var sent = CompletableFuture.supplyAsync(() -> ann.post("/v1/mints", offer));
                  await().until(RequestsDuringSettlementTest::someoneWaitsForALock);
                  pay.accept("SYN001");
                  return sent;
                });

    mint.join().expect(202);
  }

  private static void issue(Api client, String batch) {
    service
        .bean(Ledger.class)
        .post(
            Entry.of(EntryKind.MINT_SETTLED, client.id() + batch, service.clock().instant())
                .move(Book.ISSUED, Book.client(client.id()), Coin.MLV, BigDecimal.TEN));
  }

  private static boolean someoneWaitsForALock() {
    return service
        .jdbc()
        .sql("select exists (select from pg_locks where not granted)")
        .query(Boolean.class)
        .single();
  }
}
