package dev.mlv.custody;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Coded;
import dev.mlv.common.Fields;
import dev.mlv.common.PageRequest;
import dev.mlv.http.Downloads;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ClientAccountController {
  enum Format implements Coded {
    JSON,
    CSV
  }

  /** The query parameters of a statement. */
  record Search(
      @Nullable String asset,
      @Nullable String from,
      @Nullable String to,
      @Nullable String format) {}

  private final ClientAccounts accounts;

  ClientAccountController(ClientAccounts accounts) {
    this.accounts = accounts;
  }

  @Allowed(CLIENT)
  @GetMapping("/v1/account")
  ClientAccounts.View own(Caller caller) {
    return accounts.view(caller.accountId());
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/accounts/{id}")
  ClientAccounts.View any(@PathVariable String id) {
    return accounts.view(id);
  }

  @Allowed(CLIENT)
  @GetMapping("/v1/account/statement")
  ResponseEntity<?> ownStatement(Caller caller, Search search, PageRequest page) {
    return statement(caller.accountId(), search, page);
  }

  @Allowed({ADMIN, AUDITOR})
  @GetMapping("/v1/accounts/{id}/statement")
  ResponseEntity<?> statement(@PathVariable String id, Search search, PageRequest page) {
    ClientAccounts.Period period =
        new ClientAccounts.Period(
            search.asset(),
            Fields.optionalDate("from", search.from()),
            Fields.optionalDate("to", search.to()));
    if (Fields.optionalChoice("format", search.format(), Format.class) != Format.CSV) {
      return ResponseEntity.ok(accounts.statement(id, period, page));
    }
    return Downloads.csv("statement.csv", accounts.statementCsv(id, period));
  }
}
