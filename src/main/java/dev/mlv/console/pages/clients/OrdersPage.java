package dev.mlv.console.pages.clients;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Fields;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.AmountCells;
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
import dev.mlv.issuance.Order;
import dev.mlv.issuance.Orders;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** Mints and redemptions. */
@Controller
public class OrdersPage {
  public static final Set<Order.Kind> KINDS = Set.of(Order.Kind.MINT, Order.Kind.REDEMPTION);

  /** The filters of the list. */
  record Search(
      @Nullable String account,
      @Nullable String kind,
      @Nullable String status,
      @Nullable String from,
      @Nullable String to) {}

  private final Orders orders;
  private final AccountNames names;

  OrdersPage(Orders orders, AccountNames names) {
    this.orders = orders;
    this.names = names;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({"GET /v1/mints", "GET /v1/redemptions"})
  @GetMapping(Links.ORDERS)
  Screen list(Caller caller, Search search) {
    Order.Kind kind = Fields.optionalChoice("kind", search.kind(), Order.Kind.class);
    Orders.Filter filter =
        new Orders.Filter(
            kind == null ? KINDS : Set.of(kind),
            names.id(search.account()),
            Fields.optionalChoice("status", search.status(), Order.Status.class),
            Fields.optionalDate("from", search.from()),
            Fields.optionalDate("to", search.to()));
    return new Screen("Orders")
        .about(
            "An order holds its funds, and is priced at the first valuation whose cut-off it has not missed.")
        .live()
        .offer(Form.of("Find by id", Links.ORDERS + "/find").with(Field.text("id", "Order's id")))
        .add(
            columns(Table.batched("orders", "", page -> orders.list(caller, filter, page)), names)
                .filteredBy(
                    AccountNames.clientFilter(),
                    Field.choiceOf("kind", "Kind", List.of(Order.Kind.MINT, Order.Kind.REDEMPTION))
                        .orElse("Any"),
                    Field.choice("status", "Status", Order.Status.class).orElse("Any"),
                    Field.date("from", "Valued from"),
                    Field.date("to", "Valued up to")));
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({"GET /v1/mints/{id}", "GET /v1/redemptions/{id}"})
  @PostMapping(Links.ORDERS + "/find")
  @ResponseBody
  FormResult find(Caller caller, @RequestParam @Nullable String id) {
    return FormResult.goTo(
        link(
            orders.get(
                caller,
                EnumSet.allOf(Order.Kind.class),
                Fields.text("id", id, AccountNames.LENGTH_MAX))));
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({"GET /v1/mints/{id}", "GET /v1/redemptions/{id}", "GET /v1/capital"})
  @GetMapping(Links.ORDERS + "/{id}")
  Screen one(Caller caller, @PathVariable String id) {
    Order order = orders.get(caller, EnumSet.allOf(Order.Kind.class), id);

    boolean paysIn = order.kind() == Order.Kind.MINT || order.kind() == Order.Kind.CAPITAL_IN;
    Screen screen =
        new Screen(Cell.word(order.kind()).text() + " by " + names.cell(order.account()).text())
            .live();
    if (order.reason() != null) {
      screen.add(Note.warning(order.reason()));
    }
    screen.add(
        new Facts("Order")
            .add("Id", Cell.code(order.id()))
            .add("Client", names.cell(order.account()))
            .add("Status", Cell.status(order.status()))
            .add("Placed", Cell.time(order.placedAt()))
            .add("Valuation", Cell.text(order.date()))
            .add("Price", Cell.price(order.price()))
            .add("Coins", Cell.coins(order.coins()))
            .add("Value", Cell.dollars(order.value()))
            .add("Fee", Cell.percent(order.fee(), 2))
            .add("Payout", payout(order))
            .add(
                "Least it accepts",
                paysIn ? Cell.coins(order.minCoins()) : Cell.dollars(order.minValue())),
        Table.of("assets", paysIn ? "Offered" : "Paid out", order.assets())
            .column("Asset", line -> AmountCells.asset(line.asset()))
            .number("Quantity", line -> AmountCells.of(line.asset(), line.quantity()))
            .rowsPerPage(8)
            .whenEmpty("Nothing."));
    if (order.status() == Order.Status.SELLING) {
      screen.add(
          Table.of("paid", "Paid so far", order.paid())
              .column("Currency", line -> AmountCells.asset(line.asset()))
              .number("Amount", line -> AmountCells.of(line.asset(), line.quantity()))
              .whenEmpty("Nothing yet."));
    }
    return screen;
  }

  /** A pending order has no value yet, so it shows its estimate. */
  public static Table<Order> columns(Table<Order> table, AccountNames names) {
    Function<@Nullable String, Cell> name = names.cells();
    return table
        .column("Order", order -> Cell.word(order.kind()).linkedTo(link(order)))
        .column("Client", order -> name.apply(order.account()))
        .column("Status", order -> Cell.status(order.status()))
        .column("Valuation", order -> Cell.text(order.date()))
        .minor()
        .number("Price", order -> Cell.price(order.price()))
        .minor()
        .number("Coins", order -> Cell.coins(order.coins()))
        .minor()
        .number(
            "Value",
            order ->
                order.value() == null
                    ? Cell.number(order.estimate(), 2, "≈ $", "")
                    : Cell.dollars(order.value()))
        .whenEmpty("No order has been placed.");
  }

  private static Cell payout(Order order) {
    return order.currency() == null
        ? Cell.word(order.payout())
        : Cell.text("Cash, in " + order.currency());
  }

  private static String link(Order order) {
    return Links.below(Links.ORDERS, order.id());
  }
}
