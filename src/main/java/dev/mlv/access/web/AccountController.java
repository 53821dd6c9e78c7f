package dev.mlv.access.web;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;
import static dev.mlv.access.Role.CUSTODIAN;
import static dev.mlv.access.Role.PRICE_FEED;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Allowed;
import dev.mlv.access.ApiKeys;
import dev.mlv.access.Caller;
import dev.mlv.access.Onboarding;
import dev.mlv.access.Role;
import dev.mlv.common.Fields;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class AccountController {
  record OpenRequest(@Nullable String name, @Nullable String role) {}

  private final Accounts accounts;
  private final Onboarding onboarding;
  private final ApiKeys keys;

  AccountController(Accounts accounts, Onboarding onboarding, ApiKeys keys) {
    this.accounts = accounts;
    this.onboarding = onboarding;
    this.keys = keys;
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/accounts")
  @ResponseStatus(HttpStatus.CREATED)
  Onboarding.Opened open(Caller caller, @RequestBody OpenRequest request) {
    return onboarding.open(
        caller, request.name(), Fields.choice("role", request.role(), Role.class));
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @GetMapping("/v1/accounts")
  Page<Account> list(
      @RequestParam @Nullable String role,
      @RequestParam @Nullable String search,
      PageRequest page) {
    return accounts.list(Fields.optionalChoice("role", role, Role.class), search, page);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/accounts/{id}/freeze")
  Account freeze(Caller caller, @PathVariable String id) {
    return accounts.freeze(caller, id);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/accounts/{id}/unfreeze")
  Account unfreeze(Caller caller, @PathVariable String id) {
    return accounts.unfreeze(caller, id);
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, PRICE_FEED, CLIENT})
  @GetMapping("/v1/keys")
  Page<ApiKeys.Key> keys(Caller caller, @RequestParam @Nullable String account) {
    return new Page<>(keys.list(caller, account == null ? caller.accountId() : account), null);
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, PRICE_FEED, CLIENT})
  @PostMapping("/v1/keys")
  @ResponseStatus(HttpStatus.CREATED)
  ApiKeys.Issued issue(Caller caller, @RequestParam @Nullable String account) {
    return keys.issue(caller, account == null ? caller.accountId() : account);
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, PRICE_FEED, CLIENT})
  @PostMapping("/v1/keys/{id}/rotate")
  @ResponseStatus(HttpStatus.CREATED)
  ApiKeys.Issued rotate(Caller caller, @PathVariable String id) {
    return keys.rotate(caller, id);
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN, PRICE_FEED, CLIENT})
  @PostMapping("/v1/keys/{id}/revoke")
  ApiKeys.Key revoke(Caller caller, @PathVariable String id) {
    return keys.revoke(caller, id);
  }
}
