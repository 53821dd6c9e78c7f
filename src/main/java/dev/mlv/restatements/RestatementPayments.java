package dev.mlv.restatements;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.controls.Alerts;
import dev.mlv.controls.Settings;
import dev.mlv.controls.Switch;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Settles an approved restatement in new coins, so that nothing has to be sold. */
@Service
public class RestatementPayments {

  private final RestatementRepository repository;
  private final RestatementLines lines;
  private final RestatementFinder finder;
  private final Reserves reserves;
  private final Balances balances;
  private final Ledger ledger;
  private final Settings settings;
  private final Alerts alerts;
  private final Audit audit;

  RestatementPayments(
      RestatementRepository repository,
      RestatementLines lines,
      RestatementFinder finder,
      Reserves reserves,
      Balances balances,
      Ledger ledger,
      Settings settings,
      Alerts alerts,
      Audit audit) {
    this.repository = repository;
    this.lines = lines;
    this.finder = finder;
    this.reserves = reserves;
    this.balances = balances;
    this.ledger = ledger;
    this.settings = settings;
    this.alerts = alerts;
    this.audit = audit;
  }

  /** Pays all of it at the date's valuation, or else nothing, and then it waits for the next. */
  @Transactional
  public void payApproved(LocalDate date) {
    reserves.lockPool();
    // A correction since the approval supersedes what was approved.
    if (finder.check()) {
      repository
          .outstanding()
          .filter(restatement -> restatement.status() == Restatement.Status.APPROVED)
          .ifPresent(approved -> pay(approved, reserves.measure(date)));
    }
  }

  private void pay(Restatement restatement, Valuation valuation) {
    String id = restatement.id();
    List<RestatedAccount> accounts =
        lines.accounts(id).stream().map(account -> account.withPaid(payable(account))).toList();
    Entry entry = Entry.of(EntryKind.RESTATEMENT, id, valuation.at());
    BigDecimal issued = BigDecimal.ZERO;
    for (RestatedAccount account : accounts) {
      BigDecimal coins = Objects.requireNonNull(account.paid());
      entry.move(Book.ISSUED, Book.client(account.account()), Coin.MLV, coins);
      issued = issued.add(coins);
    }
    Optional<String> obstacle =
        restatement.toPay().signum() == 0 ? Optional.empty() : obstacle(valuation, issued);
    if (obstacle.isPresent()) {
      alerts.raise(
          RestatementAlert.RESTATEMENT_UNPAID,
          id,
          "The restatement of %s was not paid on %s. %s"
              .formatted(restatement.subject(), valuation.date(), obstacle.get()));
      return;
    }
    ledger.post(entry);
    lines.markPaid(id, accounts);
    repository.update(id, approved -> approved.settle(valuation.date()));
    audit.record(Caller.SYSTEM, "restatement.settled", id, issued.toPlainString() + " coins");
    RestatementAlert.clearAll(alerts, id);
  }

  /** What was paid too much comes back as far as the account has coins to spend. */
  private BigDecimal payable(RestatedAccount account) {
    return account.due().signum() >= 0
        ? account.due()
        : account
            .due()
            .max(
                Coin.MLV
                    .roundDown(balances.of(Book.client(account.account())).get(Coin.MLV))
                    .negate());
  }

  private Optional<String> obstacle(Valuation valuation, BigDecimal issued) {
    if (!settings.get(Switch.MINTS.setting())) {
      return Optional.of("Mints are paused.");
    }

    BigDecimal lacking =
        valuation.owed().add(issued.multiply(valuation.price())).subtract(valuation.collateral());
    return reserves
        .doubtAbout(valuation)
        .or(
            () ->
                lacking.signum() > 0
                    ? Optional.of(
                        "The pool lacks $"
                            + Currency.USD.roundUp(lacking).toPlainString()
                            + " to keep a cover of 1.")
                    : Optional.empty());
  }
}
