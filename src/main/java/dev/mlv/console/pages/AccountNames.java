package dev.mlv.console.pages;

import dev.mlv.access.Account;
import dev.mlv.access.Accounts;
import dev.mlv.access.Role;
import dev.mlv.common.Fields;
import dev.mlv.common.PageRequest;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Links;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Operators know accounts by name, and the services by id. */
@Component
public class AccountNames {
  /** Longer than any name, id or symbol. */
  public static final int LENGTH_MAX = 100;

  private final Accounts accounts;

  AccountNames(Accounts accounts) {
    this.accounts = accounts;
  }

  /** Shows accounts' names, reading each once. Make one for each page. */
  public Function<@Nullable String, Cell> cells() {
    Map<String, Cell> seen = new HashMap<>();
    return id -> id == null ? Cell.NONE : seen.computeIfAbsent(id, this::cell);
  }

  public Cell cell(String id) {
    return accounts.find(id).map(AccountNames::cell).orElse(Cell.text(id));
  }

  public static Cell cell(Account account) {
    return Cell.text(account.name()).linkedTo(link(account));
  }

  static String link(Account account) {
    return Links.below(account.role() == Role.CLIENT ? Links.CLIENTS : Links.USERS, account.id());
  }

  /** The id for a typed id or name. What names no account is left for the service to refuse. */
  public @Nullable String id(@Nullable String typed) {
    if (WholeLists.filter(typed) == null) {
      return null;
    }
    String text = Fields.text("account", typed, LENGTH_MAX);
    return accounts.find(text).or(() -> accounts.named(text)).map(Account::id).orElse(text);
  }

  /** An input that suggests the newest clients. */
  public Field clientField() {
    List<Account> clients =
        accounts.list(Role.CLIENT, null, PageRequest.first(PageRequest.LIMIT_MAX)).items();
    return clientFilter()
        .suggesting(clients.stream().map(Account::name).toList())
        .hint("A name or an account id.");
  }

  public static Field clientFilter() {
    return Field.text("account", "Client");
  }
}
