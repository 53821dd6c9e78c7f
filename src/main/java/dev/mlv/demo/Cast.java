package dev.mlv.demo;

import dev.mlv.access.Accounts;
import dev.mlv.access.ApiKeys;
import dev.mlv.access.Caller;
import dev.mlv.access.Role;
import dev.mlv.common.Tokens;
import dev.mlv.issuance.Deposits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.stereotype.Component;

/** The demo's accounts: five whose keys the user gets, and the sample clients. */
@Component
@ConditionalOnBean(DemoPlan.class)
class Cast {
  static final List<String> SAMPLE_CLIENTS = List.of("sample1", "sample2", "sample3");

  /** The keys in {@code demo.json}. */
  record Keys(String admin, String approver, String custodian, String client1, String client2) {}

  private final Accounts accounts;
  private final ApiKeys keys;
  private final Deposits deposits;

  Cast(Accounts accounts, ApiKeys keys, Deposits deposits) {
    this.accounts = accounts;
    this.keys = keys;
    this.deposits = deposits;
  }

  void open() {
    accounts.openActive("admin", Role.ADMIN);
    accounts.openActive("approver", Role.ADMIN);
    accounts.openActive("custodian", Role.CUSTODIAN);
    Stream.concat(Stream.of("client1", "client2"), SAMPLE_CLIENTS.stream())
        .forEach(name -> accounts.openActive(name, Role.CLIENT));
  }

  Caller caller(String name) {
    return accounts.named(name).orElseThrow().asCaller();
  }

  void deposit(String accountId, String asset, BigDecimal quantity) {
    deposits.confirm(
        caller("custodian"),
        new Deposits.Request(accountId, asset, quantity.toPlainString(), Tokens.id("demo")));
  }

  /** The saved keys, with a new one for each that is lost or no longer works. */
  Keys keys(Optional<Keys> saved) {
    return new Keys(
        key("admin", saved.map(Keys::admin)),
        key("approver", saved.map(Keys::approver)),
        key("custodian", saved.map(Keys::custodian)),
        key("client1", saved.map(Keys::client1)),
        key("client2", saved.map(Keys::client2)));
  }

  private String key(String name, Optional<String> saved) {
    return saved
        .filter(secret -> keys.authenticate(secret).isPresent())
        .orElseGet(
            () -> keys.issueFirst(Caller.SYSTEM, accounts.named(name).orElseThrow()).secret());
  }
}
