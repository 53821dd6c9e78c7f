package dev.mlv.console.pages.collateral;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Account;
import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.access.IdempotentCall;
import dev.mlv.common.Assets;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.clients.OrdersPage;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Field;
import dev.mlv.console.ui.Figures;
import dev.mlv.console.ui.Form;
import dev.mlv.console.ui.FormResult;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.controls.Settings;
import dev.mlv.custody.AssetLine;
import dev.mlv.custody.ClientAccounts;
import dev.mlv.issuance.Capital;
import dev.mlv.issuance.Orders;
import dev.mlv.reserves.ReserveSummary;
import dev.mlv.reserves.Reserves;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The operator's own stake in the pool. */
@Controller
class CapitalPage {
  private static final Form ADD =
      Form.of("Add capital", Links.CAPITAL + "/additions")
          .saying(
              "Gives the pool assets from the operator's account at the next valuation. They can come back only on a rebalancing date, and only from the surplus above the target cover.")
          .asking("Give the pool {quantity} {asset}?")
          .with(
              Field.text("asset", "Asset").value(Assets.USD), Field.number("quantity", "Quantity"));
  private static final Form RELEASE =
      Form.of("Take capital out", Links.CAPITAL + "/releases")
          .saying(
              "Pays the operator a slice of the pool on the next rebalancing date, down to the target cover at most. Another administrator must approve.")
          .asking("Ask to take out up to ${value}?")
          .with(Field.number("value", "Dollars' worth, at most"))
          .dangerous();

  private final Capital capital;
  private final Orders orders;
  private final ClientAccounts accounts;
  private final Reserves reserves;
  private final Settings settings;
  private final AccountNames names;

  CapitalPage(
      Capital capital,
      Orders orders,
      ClientAccounts accounts,
      Reserves reserves,
      Settings settings,
      AccountNames names) {
    this.capital = capital;
    this.orders = orders;
    this.accounts = accounts;
    this.reserves = reserves;
    this.settings = settings;
    this.names = names;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({"GET /v1/capital", "GET /v1/accounts/{id}"})
  @GetMapping(Links.CAPITAL)
  Screen page(Caller caller) {
    Optional<ReserveSummary> pool = reserves.latestSummary();
    BigDecimal cash =
        accounts.view(Account.OPERATOR).balances().getOrDefault(Assets.USD, BigDecimal.ZERO);
    Orders.Filter moves = new Orders.Filter(Capital.KINDS, null, null, null, null);
    return new Screen("Capital")
        .about(
            "The custodian deposits the operator's assets to the client “operator”. From there they can go into the pool.")
        .offer(ADD, RELEASE)
        .add(
            new Figures()
                .add(
                    "Cover",
                    pool.map(day -> Cell.cover(day.cover())).orElse(Cell.NONE),
                    "Target " + Cell.percent(settings.get(Reserves.TARGET_COVER), 1).text())
                .add(
                    "Surplus",
                    pool.map(
                            day ->
                                Cell.wholeDollars(
                                    day.collateralValue()
                                        .subtract(day.supply().multiply(day.price()))))
                        .orElse(Cell.NONE),
                    "Collateral less the coins' value")
                .add("Put in, net", Cell.count(capital.netCoins()), "In coins")
                .add(
                    "Operator's cash",
                    Cell.dollars(cash).linkedTo(Links.below(Links.CLIENTS, Account.OPERATOR)),
                    "Outside the pool"))
        .add(
            OrdersPage.columns(
                    Table.batched("moves", "Moves", page -> orders.list(caller, moves, page)),
                    names)
                .whenEmpty("No capital has been put in."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/capital/additions")
  @PostMapping(Links.CAPITAL + "/additions")
  ResponseEntity<String> add(Caller caller, IdempotentCall call, AssetLine line) {
    return call.once(
        HttpStatus.OK,
        line,
        () ->
            FormResult.saying(
                "The capital goes in at the close of "
                    + capital.add(caller, List.of(line)).date()
                    + "."));
  }

  @Allowed(ADMIN)
  @SameAsRoutes("POST /v1/capital/releases")
  @PostMapping(Links.CAPITAL + "/releases")
  ResponseEntity<String> release(
      Caller caller, IdempotentCall call, @RequestParam @Nullable String value) {
    return call.once(
        HttpStatus.OK,
        String.valueOf(value),
        () -> FormResult.awaiting(capital.requestRelease(caller, value)));
  }
}
