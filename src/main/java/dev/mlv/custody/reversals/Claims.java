package dev.mlv.custody.reversals;

import dev.mlv.access.Accounts;
import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Alerts;
import dev.mlv.custody.CustodyAlert;
import dev.mlv.custody.Holds;
import dev.mlv.database.Filters;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import java.math.BigDecimal;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Records claims on clients, and collects them with a second person's approval. */
@Service
public class Claims implements Approvable<Claims.Collect> {
  /** What awaits approval. */
  public record Collect(String claim) {}

  private final ClaimRepository repository;
  private final Recovery recovery;
  private final Approvals approvals;
  private final Accounts accounts;
  private final Holds holds;
  private final Ledger ledger;
  private final Alerts alerts;
  private final Audit audit;
  private final Clock clock;

  Claims(
      ClaimRepository repository,
      Recovery recovery,
      Approvals approvals,
      Accounts accounts,
      Holds holds,
      Ledger ledger,
      Alerts alerts,
      Audit audit,
      Clock clock) {
    this.repository = repository;
    this.recovery = recovery;
    this.approvals = approvals;
    this.accounts = accounts;
    this.holds = holds;
    this.ledger = ledger;
    this.alerts = alerts;
    this.audit = audit;
    this.clock = clock;
  }

  /** Newest first. */
  public Page<Claim> list(Caller caller, @Nullable String account, PageRequest page) {
    return repository
        .page(page, Filters.equal("account", caller.scope(account)))
        .map(ClaimEntity::toClaim);
  }

  @Transactional
  public Approval requestCollection(Caller caller, String id) {
    Claim claim = outstanding(id);
    return approvals.request(
        caller,
        this,
        new Collect(id),
        "Collect up to $%s for the pool from the cash and then the coins of %s, who owes it for %s. Its pending orders and withdrawals may be ended."
            .formatted(
                claim.outstanding().toPlainString(),
                accounts.get(claim.account()).name(),
                claim.reference()));
  }

  @Override
  public String kind() {
    return "claim-collection";
  }

  @Override
  public Class<Collect> type() {
    return Collect.class;
  }

  @Override
  public void apply(Collect collect, Caller approver) {
    holds.lock();
    Claim claim = outstanding(collect.claim());
    Entry entry =
        Entry.of(
            EntryKind.CLAIM_COLLECTED,
            claim.id() + " " + claim.outstanding().toPlainString(),
            clock.instant());
    BigDecimal lacking = recovery.takeCash(approver, claim.account(), claim.outstanding(), entry);
    BigDecimal left = recovery.takeCoins(approver, claim.account(), lacking, entry);
    ledger.post(entry);
    report(repository.update(claim.id(), stored -> stored.reduceTo(left)).orElseThrow().toClaim());
  }

  /** Records that a client owes the pool what the pool has borne for it. */
  public void raise(Caller caller, String account, String reference, BigDecimal dollars) {
    Claim claim =
        repository.insert(new ClaimEntity(account, reference, dollars, clock.instant())).toClaim();
    audit.record(
        caller, "claim.raised", claim.id(), "$" + dollars.toPlainString() + " for " + reference);
    report(claim);
  }

  private Claim outstanding(String id) {
    Claim claim =
        repository.findById(id).orElseThrow(() -> Refusal.notFound("such claim")).toClaim();
    if (claim.outstanding().signum() == 0) {
      throw Refusal.conflict("wrong-status", "The claim has been collected.");
    }
    return claim;
  }

  private void report(Claim claim) {
    if (claim.outstanding().signum() == 0) {
      alerts.clear(CustodyAlert.CLAIM_OUTSTANDING, claim.id());
    } else {
      alerts.raise(
          CustodyAlert.CLAIM_OUTSTANDING,
          claim.id(),
          "%s owes the pool $%s after the reversal of %s."
              .formatted(
                  accounts.get(claim.account()).name(),
                  claim.outstanding().toPlainString(),
                  claim.reference()));
    }
  }
}
