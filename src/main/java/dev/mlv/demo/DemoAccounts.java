package dev.mlv.demo;

import dev.mlv.access.Accounts;
import dev.mlv.access.ApiKeys;
import dev.mlv.access.Approvals;
import dev.mlv.access.Caller;
import dev.mlv.access.Role;
import dev.mlv.common.Tokens;
import dev.mlv.console.Passwords;
import dev.mlv.custody.Deposit;
import dev.mlv.custody.Deposits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.stereotype.Component;

/** The demo's accounts: five whose keys the user gets, and the sample clients. */
@Component
@ConditionalOnBean(DemoPlan.class)
class DemoAccounts {
  static final List<String> SAMPLE_CLIENTS = List.of("sample1", "sample2", "sample3");
  static final List<String> CLIENTS =
      Stream.concat(Stream.of("client1", "client2"), SAMPLE_CLIENTS.stream()).toList();
  static final List<String> STAFF = List.of("admin", "approver", "custodian", "auditor");

  /** The keys in {@code demo.json}. */
  record Keys(String admin, String approver, String custodian, String client1, String client2) {
    private static final int PASSWORD_LENGTH = 16;

    /**
     * The staff's console password. It is derived from the admin's key, so it need not be stored.
     */
    String password() {
      return Tokens.sha256("console " + admin).substring(0, PASSWORD_LENGTH);
    }
  }

  private final Accounts accounts;
  private final ApiKeys keys;
  private final Deposits deposits;
  private final Passwords passwords;
  private final Approvals approvals;

  DemoAccounts(
      Accounts accounts,
      ApiKeys keys,
      Deposits deposits,
      Passwords passwords,
      Approvals approvals) {
    this.accounts = accounts;
    this.keys = keys;
    this.deposits = deposits;
    this.passwords = passwords;
    this.approvals = approvals;
  }

  void createAll() {
    accounts.openActive("admin", Role.ADMIN);
    accounts.openActive("approver", Role.ADMIN);
    accounts.openActive("custodian", Role.CUSTODIAN);
    accounts.openActive("auditor", Role.AUDITOR);
    CLIENTS.forEach(name -> accounts.openActive(name, Role.CLIENT));
  }

  Caller caller(String name) {
    return accounts.named(name).orElseThrow().asCaller();
  }

  /** Refuses a client that has been frozen, as its key would be refused. */
  Caller activeClient(String name) {
    return accounts.activeClient("client", caller(name).accountId()).asCaller();
  }

  void deposit(String accountId, String asset, BigDecimal quantity) {
    Deposit deposit =
        deposits.confirm(
            caller("custodian"),
            new Deposits.Request(
                accountId, asset, quantity.toPlainString(), Tokens.id("demo"), null));
    if (deposit.approvalId() != null) {
      approvals.approve(Caller.SYSTEM, deposit.approvalId());
    }
  }

  /**
   * The saved keys, with a new one for each that is lost or no longer works. It also sets the
   * password that goes with them.
   */
  Keys keys(Optional<Keys> saved) {
    Keys current =
        new Keys(
            key("admin", saved.map(Keys::admin)),
            key("approver", saved.map(Keys::approver)),
            key("custodian", saved.map(Keys::custodian)),
            key("client1", saved.map(Keys::client1)),
            key("client2", saved.map(Keys::client2)));
    STAFF.stream()
        .flatMap(name -> accounts.named(name).stream())
        .filter(account -> passwords.check(account, current.password()).isEmpty())
        .forEach(account -> passwords.set(account, current.password()));
    return current;
  }

  private String key(String name, Optional<String> saved) {
    return saved
        .filter(secret -> keys.authenticate(secret).isPresent())
        .orElseGet(
            () -> keys.issueFirst(Caller.SYSTEM, accounts.named(name).orElseThrow()).secret());
  }
}
