package dev.mlv.console.pages.clients;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CUSTODIAN;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Allowed;
import dev.mlv.access.ApiKeys;
import dev.mlv.access.Caller;
import dev.mlv.access.Role;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Facts;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Note;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.database.WallClock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** API keys: one's own, another user's, and the table that a client's page shows too. */
@Controller
class KeysPage {
  private static final String KEYS = "/console/keys";

  private final ApiKeys keys;
  private final Accounts accounts;
  private final WallClock clock;

  KeysPage(ApiKeys keys, Accounts accounts, WallClock clock) {
    this.keys = keys;
    this.accounts = accounts;
    this.clock = clock;
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("GET /v1/keys")
  @GetMapping(Links.OWN_ACCOUNT)
  Screen own(Caller caller) {
    Account account = accounts.get(caller.accountId());
    return new Screen("Your account")
        .about(
            "If someone else has seen a key of yours, issue a new one, revoke the old one, and choose a new password.")
        .offer(issuing(account, caller))
        .add(table(caller, account))
        .add(
            Note.plain("A password is changed with one of these keys.")
                .leadingTo("Choose a new password", Links.PASSWORD));
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({"GET /v1/accounts/{id}", "GET /v1/keys"})
  @GetMapping(Links.USERS + "/{id}")
  Screen user(Caller caller, @PathVariable String id) {
    Account account = accounts.get(id);
    return new Screen(account.name())
        .offer(issuing(account, caller))
        .offer(AccountsPage.freezing(account, caller))
        .add(
            new Facts("Account")
                .add("Id", Cell.code(id))
                .add("Role", Cell.word(account.role()))
                .add("Status", Cell.status(account.status()))
                .add(
                    "Acts",
                    Cell.text("In the audit trail")
                        .linkedTo(Links.with(Links.AUDIT, "actor", account.name()))))
        .add(table(caller, account));
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("POST /v1/keys")
  @PostMapping(KEYS)
  @ResponseBody
  FormResult issue(Caller caller, @RequestParam @Nullable String account) {
    ApiKeys.Issued key =
        keys.issue(caller, Fields.text("account", account, AccountNames.LENGTH_MAX));
    return FormResult.issuing(
        key.approval() == null ? "Issued." : "It awaits another administrator.", key);
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("POST /v1/keys/{id}/rotate")
  @PostMapping(KEYS + "/{id}/rotate")
  @ResponseBody
  FormResult rotate(Caller caller, @PathVariable String id) {
    return FormResult.issuing("Rotated.", keys.rotate(caller, id));
  }

  @Allowed({ADMIN, AUDITOR, CUSTODIAN})
  @SameAsRoutes("POST /v1/keys/{id}/revoke")
  @PostMapping(KEYS + "/{id}/revoke")
  @ResponseBody
  FormResult revoke(Caller caller, @PathVariable String id) {
    return FormResult.saying(keys.revoke(caller, id).id() + " is revoked.");
  }

  Table<ApiKeys.Key> table(Caller caller, Account account) {
    return Table.of("keys", "API keys", keys.list(caller, account.id()))
        .column("Key", key -> Cell.shortCode(key.id()))
        .column("Status", key -> Cell.status(status(key)))
        .column("Issued", key -> Cell.time(key.issuedAt()))
        .minor()
        .column("Ends", key -> Cell.time(key.endsAt()))
        .minor()
        .forms(key -> forms(key, caller, account))
        .whenEmpty("None.");
  }

  static List<Form> issuing(Account account, Caller caller) {
    if (!manages(caller, account)) {
      return List.of();
    }
    String approval =
        account.id().equals(caller.accountId())
            ? ""
            : " It works once another administrator approves.";
    return List.of(
        Form.of("Issue a key", KEYS)
            .titled("Issue a key for " + account.name() + "?")
            .saying("Whoever has it can act as this account. It is shown once." + approval)
            .with(Field.hidden("account", account.id())));
  }

  private List<Form> forms(ApiKeys.Key key, Caller caller, Account account) {
    List<Form> forms = new ArrayList<>();
    if (!works(key) || !manages(caller, account)) {
      return forms;
    }
    if (key.endsAt() == null && key.approved() && account.id().equals(caller.accountId())) {
      forms.add(
          Form.of("Rotate", Links.below(KEYS, key.id(), "rotate"))
              .titled("Rotate " + key.id() + "?")
              .saying("Issues a new key. This one works for another 24 hours."));
    }
    forms.add(
        Form.of("Revoke", Links.below(KEYS, key.id(), "revoke"))
            .titled("Revoke " + key.id() + "?")
            .saying("It stops working at once, for good.")
            .dangerous());
    return forms;
  }

  /** Only which buttons are worth showing: {@link ApiKeys} decides. */
  private static boolean manages(Caller caller, Account account) {
    return caller.role() == Role.ADMIN || account.id().equals(caller.accountId());
  }

  private String status(ApiKeys.Key key) {
    if (key.endsAt() != null) {
      return works(key) ? "ending" : "ended";
    }
    return key.approved() ? "active" : "pending";
  }

  private boolean works(ApiKeys.Key key) {
    return key.endsAt() == null || key.endsAt().isAfter(clock.instant());
  }
}
