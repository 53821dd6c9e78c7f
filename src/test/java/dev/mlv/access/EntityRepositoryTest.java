package dev.mlv.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.database.DatabaseErrors;
import dev.mlv.testing.TestService;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** How entities share a transaction with plain SQL, shown on accounts and keys. */
class EntityRepositoryTest {
  @RegisterExtension static final TestService service = new TestService();

  private final Accounts accounts = service.bean(Accounts.class);
  private final AccountRepository repository = service.bean(AccountRepository.class);

  @Test
  void sqlAndEntitiesSeeEachOthersChangesWithinATransaction() {
    service.inTransaction(
        () -> {
          String id = open("shared");
          assertThat(storedStatus(id)).isEqualTo("active");
          assertThat(accounts.get(id).status()).isEqualTo(Account.Status.ACTIVE);

          service
              .jdbc()
              .sql("update account set status = 'frozen' where id = ?")
              .param(id)
              .update();
          assertThat(accounts.get(id).status()).isEqualTo(Account.Status.FROZEN);

          accounts.unfreeze(Caller.SYSTEM, id);
          assertThat(storedStatus(id)).isEqualTo("active");
        });
  }

  @Test
  void aChangeStartsFromTheRowAndNotFromWhatAQueryCached() {
    var owner = service.client("cached").caller();
    var keys = service.bean(ApiKeys.class);

    assertThatThrownBy(
            () ->
                service.inTransaction(
                    () -> {
                      String id = keys.list(owner, owner.accountId()).get(0).id();
                      service
                          .jdbc()
                          .sql("update api_key set ends_at = now() where id = ?")
                          .param(id)
                          .update();
                      service
                          .bean(ApiKeyRepository.class)
                          .update(id, key -> key.rotate(Instant.EPOCH));
                    }))
        .hasMessage("The key has already been rotated or revoked.");
  }

  @Test
  void theSecondOfTwoChangesWaitsAndSeesTheFirst() {
    String id = open("contended");
    var second = new AtomicReference<CompletableFuture<Account>>();

    service.inTransaction(
        () -> {
          accounts.freeze(Caller.SYSTEM, id);
          second.set(CompletableFuture.supplyAsync(() -> accounts.freeze(Caller.SYSTEM, id)));
          await()
              .until(
                  () ->
                      service
                          .jdbc()
                          .sql("select count(*) > 0 from pg_locks where not granted")
                          .query(Boolean.class)
                          .single());
        });

    assertThatThrownBy(second.get()::join).hasRootCauseMessage("The account is frozen.");
  }

  @Test
  void halfOfARefusedChangeIsNotWritten() {
    String id = open("refused");

    service.inTransaction(
        () ->
            assertThatThrownBy(
                    () ->
                        repository.update(
                            id,
                            account -> {
                              account.freeze();
                              account.approve();
                            }))
                .isInstanceOf(Refusal.class));

    assertThat(storedStatus(id)).isEqualTo("active");
  }

  @Test
  void aNewEntityHasTheInstantThatIsStored() {
    var entity =
        new AccountEntity(
            "precise",
            Role.CLIENT,
            Account.Status.ACTIVE,
            Instant.parse("2024-01-02T20:59:59.999999999Z"));

    service.inTransaction(() -> repository.insert(entity));

    Account inserted = entity.toAccount();
    assertThat(inserted.openedAt()).isEqualTo("2024-01-02T20:59:59.999999Z");
    assertThat(accounts.get(inserted.id())).isEqualTo(inserted);
  }

  @Test
  void pagesRunNewestFirstAndASearchIsPlainText() {
    String first = open("O'Neil 100% a");
    String second = open("O'Neil 100% b");
    open("O'Neil 1000");
    accounts.openActive("O'Neil 100% staff", Role.AUDITOR);

    var page = accounts.list(Role.CLIENT, "o'NEIL 100%", PageRequest.first(1));
    var next = accounts.list(Role.CLIENT, "o'NEIL 100%", new PageRequest(page.next(), 1));

    assertThat(page.items()).extracting(Account::id).containsExactly(second);
    assertThat(next.items()).extracting(Account::id).containsExactly(first);
    assertThat(next.next()).isNull();
  }

  @Test
  void aLostConnectionIsAnOutageAndOurOwnBadSqlIsNot() {
    String id = open("cut off");
    Runnable disconnect =
        () -> service.jdbc().sql("select pg_terminate_backend(pg_backend_pid())").query(row -> {});

    assertThatThrownBy(
            () -> service.inTransaction(() -> repository.update(id, account -> disconnect.run())))
        .matches(DatabaseErrors::isUnavailable);
    assertThatThrownBy(
            () ->
                service.inTransaction(() -> service.jdbc().sql("select nothing").query(row -> {})))
        .matches(error -> !DatabaseErrors.isUnavailable(error));
  }

  private String open(String name) {
    return accounts.openActive(name, Role.CLIENT).id();
  }

  private static String storedStatus(String id) {
    return service
        .jdbc()
        .sql("select status from account where id = ?")
        .param(id)
        .query(String.class)
        .single();
  }
}
