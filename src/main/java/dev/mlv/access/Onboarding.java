package dev.mlv.access;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Opens an account at an administrator's request. It can act once a second one approves it. */
@Service
public class Onboarding implements Approvable<Onboarding.NewAccount> {
  /** What awaits approval. */
  public record NewAccount(String accountId) {}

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
        approvals.request(caller, this, new NewAccount(account.id()), summary));
  }

  @Override
  public String kind() {
    return "account";
  }

  @Override
  public Class<NewAccount> type() {
    return NewAccount.class;
  }

  @Override
  public void apply(NewAccount pending, Caller approver) {
    accounts.change(approver, pending.accountId(), AccountEntity::approve);
  }

  @Override
  public void discard(NewAccount pending, Caller caller) {
    accounts.change(caller, pending.accountId(), AccountEntity::reject);
  }
}
