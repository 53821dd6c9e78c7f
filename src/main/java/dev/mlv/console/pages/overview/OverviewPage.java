package dev.mlv.console.pages.overview;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.common.Counts;
import dev.mlv.common.PageRequest;
import dev.mlv.console.pages.AccountNames;
import dev.mlv.console.pages.CoinSummary;
import dev.mlv.console.pages.Composition;
import dev.mlv.console.pages.ReaderCurrency;
import dev.mlv.console.pages.SameAsRoutes;
import dev.mlv.console.pages.clients.OrdersPage;
import dev.mlv.console.ui.Cell;
import dev.mlv.console.ui.Figures;
import dev.mlv.console.ui.Links;
import dev.mlv.console.ui.Screen;
import dev.mlv.console.ui.Table;
import dev.mlv.issuance.DailyFlows;
import dev.mlv.issuance.Order;
import dev.mlv.issuance.Orders;
import dev.mlv.reserves.ReserveSummary;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.rebalancing.RebalanceSchedule;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** What needs an operator, and then how the coin stands. */
@Controller
class OverviewPage {
  private static final int ORDERS_SHOWN = 6;

  private final TodoList attention;
  private final CoinSummary summary;
  private final Reserves reserves;
  private final DailyFlows flows;
  private final Orders orders;
  private final RebalanceSchedule schedule;
  private final AccountNames names;
  private final Composition composition;

  OverviewPage(
      TodoList attention,
      CoinSummary summary,
      Reserves reserves,
      DailyFlows flows,
      Orders orders,
      RebalanceSchedule schedule,
      AccountNames names,
      Composition composition) {
    this.attention = attention;
    this.summary = summary;
    this.reserves = reserves;
    this.flows = flows;
    this.orders = orders;
    this.schedule = schedule;
    this.names = names;
    this.composition = composition;
  }

  @Allowed({ADMIN, AUDITOR})
  @SameAsRoutes({
    "GET /v1/alerts",
    "GET /v1/approvals",
    "GET /v1/days",
    "GET /v1/mints",
    "GET /v1/market/held-prices",
    "GET /v1/rebalances/schedule"
  })
  @GetMapping(Links.OVERVIEW)
  Screen page(Caller caller, Locale locale) {
    ReaderCurrency reader = summary.reader(null, locale);
    Orders.Filter all = new Orders.Filter(OrdersPage.KINDS, null, null, null, null);
    List<Order> latest = orders.list(caller, all, PageRequest.first(ORDERS_SHOWN)).items();
    return new Screen("Overview")
        .live()
        .add(attention.todos(caller))
        .add(figures(reader))
        .add(CoinSummary.priceChart(summary.fixings()), summary.coverChart())
        .add(composition.byClass(), composition.rules())
        .add(
            OrdersPage.columns(Table.of("orders", "Latest orders", latest), names)
                .link("All orders", Links.ORDERS));
  }

  private Figures figures(ReaderCurrency reader) {
    Optional<LocalDate> valued = reserves.latestSummary().map(ReserveSummary::date);
    BigDecimal net =
        valued.map(flows::since).orElse(List.of()).stream()
            .map(day -> day.minted().subtract(day.redeemed()))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    long pending = orders.countPending();
    Optional<LocalDate> next = schedule.next();
    return summary
        .figures(reader)
        .add(
            "Day's net flow",
            valued.isEmpty() ? Cell.NONE : Cell.wholeDollars(net).signed(),
            Counts.of(pending, "order") + " pending")
        .add(
            "Next rebalance",
            Cell.text(next.orElse(null)).linkedTo(Links.REBALANCES),
            next.flatMap(date -> valued.map(today -> ChronoUnit.DAYS.between(today, date)))
                .map(count -> count > 0 ? "In " + Counts.of(count, "day") : "Due now")
                .orElse("After the first fixing"));
  }
}
