package dev.mlv.access;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Opens an account for an administrator. It can do nothing until a second one approves it. */
@Service
public class Onboarding implements Approvable<Onboarding.Opening> {
  /** What awaits approval. */
  public record Opening(String accountId) {}

  /** The new account, its first key, and the approval that it waits for. */
  public record Opened(Account account, ApiKeys.Issued key, Approval approval) {}

  private final Accounts accounts;
  private final ApiKeys keys;
  private final Approvals approvals;

  Onboarding(Accounts accounts, ApiKeys keys, Approvals approvals) {
    this.accounts = accounts;
    this.keys = keys;
    this.approvals = approvals;
  }

  @Transactional
  public Opened open(Caller caller, @Nullable String name, Role role) {
    Account account = accounts.open(caller, name, role, Account.Status.PENDING);
    String summary =
        "Open the %s account %s. %s has seen its first key, which its holder should replace"
            .formatted(role.code(), account.name(), caller.name());
    return new Opened(
        account,
        keys.issueFirst(caller, account),
        approvals.request(caller, this, new Opening(account.id()), summary));
  }

  @Override
  public String kind() {
    return "account";
  }

  @Override
  public Class<Opening> type() {
    return Opening.class;
  }

  @Override
  public void apply(Opening opening, Caller approver) {
    accounts.change(approver, opening.accountId(), AccountEntity::approve);
  }

  @Override
  public void discard(Opening opening, Caller caller) {
    accounts.change(caller, opening.accountId(), AccountEntity::reject);
  }
}
