package dev.mlv.console.pages.clients;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Account;
import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.chain.wallets.Addresses;
import dev.mlv.common.Assets;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.AmountCells;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.WholeLists;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Figures;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.custody.ClientAccounts;
import dev.mlv.http.Downloads;
import dev.mlv.issuance.Order;
import dev.mlv.issuance.Orders;
import dev.mlv.ledger.Statements;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** One client: its balances, orders, statement, keys and addresses. */
@Controller
class ClientPage {
  private static final int ROWS = 8;

  /** The filters of the statement. */
  record Search(@Nullable String asset, @Nullable String from, @Nullable String to) {
    ClientAccounts.Period period() {
      String symbol = WholeLists.filter(asset);
      return new ClientAccounts.Period(
          symbol == null ? null : symbol.toUpperCase(Locale.ROOT),
          Fields.optionalDate("from", from),
          Fields.optionalDate("to", to));
    }

    String addTo(String link) {
      String withAsset = Links.with(link, "asset", Objects.requireNonNullElse(asset, ""));
      return Links.with(
          Links.with(withAsset, "from", Objects.requireNonNullElse(from, "")),
          "to",
          Objects.requireNonNullElse(to, ""));
    }
  }

  private final ClientAccounts accounts;
  private final Orders orders;
  private final Addresses addresses;
  private final KeysPage keys;
  private final AccountNames names;

  ClientPage(
      ClientAccounts accounts,
      Orders orders,
      Addresses addresses,
      KeysPage keys,
      AccountNames names) {
    this.accounts = accounts;
    this.orders = orders;
    this.addresses = addresses;
    this.keys = keys;
    this.names = names;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({
    "GET /v1/accounts/{id}",
    "GET /v1/accounts/{id}/statement",
    "GET /v1/mints",
    "GET /v1/keys",
    "GET /v1/addresses"
  })
  @GetMapping(Links.CLIENTS + "/{id}")
  Screen page(Caller caller, @PathVariable String id, Search search) {
    ClientAccounts.View view = accounts.view(id);
    Account account = view.account();
    Orders.Filter own = new Orders.Filter(EnumSet.allOf(Order.Kind.class), id, null, null, null);
    return new Screen(account.name())
        .about(id)
        .offer(KeysPage.issuing(account, caller))
        .offer(AccountsPage.freezing(account, caller))
        .add(
            new Figures()
                .add("Status", Cell.status(account.status()), "")
                .add(
                    "Coins",
                    Cell.coins(amount(view.balances(), Assets.COIN)),
                    Cell.coins(amount(view.held(), Assets.COIN)).text() + " more are held")
                .add(
                    "Dollars",
                    Cell.dollars(amount(view.balances(), Assets.USD)),
                    Cell.dollars(amount(view.held(), Assets.USD)).text() + " more are held")
                .add(
                    "Dividends due",
                    Cell.dollars(amount(view.receivables(), Assets.USD)),
                    "Net of tax")
                .add("On the chain", Cell.coins(view.onChain()), "Coins at proven addresses"))
        .add(
            OrdersPage.columns(
                    Table.batched("orders", "Orders", page -> orders.list(caller, own, page)),
                    names)
                .rowsPerPage(ROWS))
        .add(statement(id, search))
        .add(otherAssets(view))
        .add(keys.table(caller, account))
        .add(
            AddressesPage.columns(
                Table.batched(
                    "addresses", "Addresses", page -> addresses.list(caller, id, null, page)),
                names));
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes("GET /v1/accounts/{id}/statement")
  @GetMapping(Links.CLIENTS + "/{id}/statement.csv")
  ResponseEntity<String> download(@PathVariable String id, Search search) {
    return Downloads.csv("statement.csv", accounts.statementCsv(id, search.period()));
  }

  private Table<Statements.Line> statement(String id, Search search) {
    return Table.batched(
            "statement", "Statement", page -> accounts.statement(id, search.period(), page))
        .link("Download as CSV", search.addTo(Links.below(Links.CLIENTS, id, "statement.csv")))
        .filteredBy(
            Field.text("asset", "Asset"), Field.date("from", "From"), Field.date("to", "Up to"))
        .column("Time", line -> Cell.time(line.at()))
        .minor()
        .column("Entry", line -> Cell.text(Cell.words(line.kind().code())))
        .column("Reference", line -> Cell.code(line.reference()))
        .minor()
        .column("Asset", line -> AmountCells.asset(line.asset()))
        .number("Amount", line -> AmountCells.of(line.asset(), line.amount()).signed())
        .rowsPerPage(ROWS)
        .whenEmpty("Nothing has moved.");
  }

  private static Table<String> otherAssets(ClientAccounts.View view) {
    List<String> assets =
        Stream.concat(view.balances().keySet().stream(), view.held().keySet().stream())
            .filter(Assets::isStock)
            .distinct()
            .sorted()
            .toList();
    return Table.of("assets", "Other currencies, and shares", assets)
        .column("Asset", AmountCells::asset)
        .number("Free", asset -> AmountCells.of(asset, view.balances().get(asset)))
        .number("Held", asset -> AmountCells.of(asset, view.held().get(asset)))
        .rowsPerPage(ROWS)
        .whenEmpty("None.");
  }

  private static BigDecimal amount(Map<String, BigDecimal> amounts, String asset) {
    return amounts.getOrDefault(asset, BigDecimal.ZERO);
  }
}
