package dev.mlv.restatements;

import dev.mlv.access.Accounts;
import dev.mlv.access.Approvable;
import dev.mlv.access.Approval;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Alerts;
import dev.mlv.database.Filters;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Shows restatements, and has two administrators approve one. Nobody can edit its figures. */
@Service
public class Restatements implements Approvable<Restatements.Settle> {

  private static final int ACCOUNTS_NAMED_MAX = 20;

  /** What awaits approval. */
  public record Settle(String restatement) {}

  private final RestatementRepository repository;
  private final RestatementLines lines;
  private final Approvals approvals;
  private final Accounts accounts;
  private final Alerts alerts;

  Restatements(
      RestatementRepository repository,
      RestatementLines lines,
      Approvals approvals,
      Accounts accounts,
      Alerts alerts) {
    this.repository = repository;
    this.lines = lines;
    this.approvals = approvals;
    this.accounts = accounts;
    this.alerts = alerts;
  }

  /** Newest first. */
  public Page<Restatement> list(Restatement.@Nullable Status status, PageRequest page) {
    return repository
        .page(page, Filters.equal("status", status))
        .map(RestatementEntity::toRestatement);
  }

  public Restatement get(String id) {
    return find(id).toRestatement();
  }

  /** Newest first. */
  public Page<RestatedOrder> orders(String id, PageRequest page) {
    return lines.orders(get(id).id(), page);
  }

  /** The largest amount due first. */
  public Page<RestatedAccount> accounts(String id, PageRequest page) {
    return lines.accounts(get(id).id(), page);
  }

  @Transactional
  public Approval requestSettlement(Caller caller, String id) {
    RestatementEntity stored = find(id);
    stored.requireOpen();
    Restatement restatement = stored.toRestatement();
    return approvals.request(
        caller,
        this,
        new Settle(id),
        "Settle the restatement of %s. At the next valuation it pays %s coins from the surplus%s, and takes back up to %s that were paid before. %s"
            .formatted(
                restatement.subject(),
                restatement.toPay().toPlainString(),
                largestPayments(id),
                restatement.toRecover().toPlainString(),
                String.join(" ", restatement.corrections())));
  }

  @Override
  public String kind() {
    return "restatement";
  }

  @Override
  public Class<Settle> type() {
    return Settle.class;
  }

  @Override
  public void apply(Settle settle, Caller approver) {
    repository.update(settle.restatement(), RestatementEntity::approve);
    alerts.clear(RestatementAlert.RESTATEMENT_OPEN, settle.restatement());
  }

  private String largestPayments(String id) {
    List<String> payments =
        lines.accounts(id, PageRequest.first(ACCOUNTS_NAMED_MAX)).items().stream()
            .filter(account -> account.due().signum() > 0)
            .map(
                account ->
                    account.due().toPlainString() + " to " + accounts.get(account.account()).name())
            .toList();
    return payments.isEmpty() ? "" : " (largest first: " + String.join(", ", payments) + ")";
  }

  private RestatementEntity find(String id) {
    return repository.findById(id).orElseThrow(() -> Refusal.notFound("such restatement"));
  }
}
