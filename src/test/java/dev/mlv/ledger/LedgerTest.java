package dev.mlv.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.Refusal;
import dev.mlv.common.Tokens;
import dev.mlv.testing.TestService;
import java.math.BigDecimal;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.transaction.support.TransactionTemplate;

class LedgerTest {
  private static final Instant NOON = Instant.parse("2024-03-01T12:00:00Z");

  @RegisterExtension static final TestService service = new TestService();

  private final Ledger ledger = service.bean(Ledger.class);
  private final Balances balances = service.bean(Balances.class);
  private final Book alice = Book.client(Tokens.id("alice"));
  private final Book bob = Book.client(Tokens.id("bob"));

  private static Entry move(Instant at, Book from, Book to, String asset, String amount) {
    return Entry.of(EntryKind.ADJUSTMENT, Tokens.id("entry"), at)
        .move(from, to, Asset.of(asset), new BigDecimal(amount));
  }

  @Test
  void balancesFollowEntriesAndVanishAtZero() {
    ledger.post(
        move(NOON, Book.CUSTODY, alice, "#1", "10.5"), move(NOON, Book.CUSTODY, bob, "USD", "3"));
    ledger.post(move(NOON, alice, bob, "#1", "10.5"));

    assertThat(balances.of(alice).isEmpty()).isTrue();
    assertThat(balances.ofKind(Book.Kind.CLIENT)).doesNotContainKey(alice);
    assertThat(balances.of(bob).byCode()).hasToString("{#1=10.500000000, USD=3.00}");
    assertThat(service.bean(LedgerVerifier.class).verify().faults()).isEmpty();
  }

  @Test
  void anOverdraftIsRefusedWithEverythingPostedBesideIt() {
    assertThatThrownBy(
            () ->
                ledger.post(
                    move(NOON, Book.CUSTODY, alice, "USD", "5"),
                    move(NOON, alice, bob, "USD", "5.01")))
        .isInstanceOf(Refusal.class)
        .hasMessage("The client balance of USD is short by 0.01.");
    assertThat(balances.of(alice).isEmpty()).isTrue();
  }

  @Test
  void anEventIsPostedOnce() {
    var entry = move(NOON, Book.CUSTODY, alice, "USD", "5");
    ledger.post(entry);

    assertThatThrownBy(() -> ledger.post(entry)).isInstanceOf(DuplicateKeyException.class);
    assertThat(balances.of(alice).get(Currency.USD)).isEqualByComparingTo("5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          update ledger_posting set amount = 1                                     | does not allow
          delete from ledger_posting                                               | does not allow
          truncate ledger_entry                                                    | does not allow
          update ledger_balance set amount = 1                                     | does not allow
          insert into ledger_balance values ('client', 'x', '', 'USD', 1)          | does not allow
          insert into ledger_posting values (0, 1, 'client', 'x', '', 'USD', 1)    | does not sum to zero
          insert into ledger_posting values (0, 1, 'client', 'x', '', 'USD', .001) | violates check
          insert into ledger_posting select (select max(id) from ledger_entry), n + 9, 'market', '', '', 'USD', n from unnest(array[1, -1]) n | already complete
          """)
  void theDatabaseItselfRefuses(String sql, String reason) {
    ledger.post(move(NOON, Book.CUSTODY, alice, "USD", "5"));

    assertThatThrownBy(() -> service.jdbc().sql(sql).update()).hasMessageContaining(reason);
  }

  @Test
  void theCheckFindsABalanceChangedBehindTheTriggers() {
    ledger.post(move(NOON, Book.CUSTODY, alice, "USD", "5"));

    service
        .bean(TransactionTemplate.class)
        .executeWithoutResult(
            transaction -> {
              service.jdbc().sql("set local session_replication_role = replica").update();
              service
                  .jdbc()
                  .sql("update ledger_balance set amount = 6 where owner = ?")
                  .param(alice.owner())
                  .update();
              assertThat(service.bean(LedgerVerifier.class).verify().faults())
                  .singleElement()
                  .asString()
                  .contains(alice.owner(), "is 6", "sum to 5");
              transaction.setRollbackOnly();
            });
  }

  @Test
  void coinsAreWeightedByHowLongEachOwnerHadThem() {
    ledger.post(
        move(NOON.minusSeconds(50), Book.ISSUED, alice, "MLV", "10"),
        move(NOON.plusSeconds(20), alice, Book.held(alice.owner(), "order"), "MLV", "1"),
        move(NOON.plusSeconds(75), alice, bob, "MLV", "4"),
        move(NOON.plusSeconds(200), Book.ISSUED, bob, "MLV", "1000"));

    var weights = balances.coinSeconds(NOON, NOON.plusSeconds(100));

    assertThat(weights.get(alice.owner())).isEqualByComparingTo("900");
    assertThat(weights.get(bob.owner())).isEqualByComparingTo("100");
  }

  @Test
  void holdersCanBeReadAsTheyStoodEarlier() {
    ledger.post(
        move(NOON.minusSeconds(1), Book.CUSTODY, alice, "#2", "7"),
        move(NOON, alice, bob, "#2", "7"));

    assertThat(balances.holdersBefore(new InstrumentId(2), NOON)).containsOnlyKeys(alice);
    assertThat(balances.holders(new InstrumentId(2))).containsOnlyKeys(bob);
  }
}
