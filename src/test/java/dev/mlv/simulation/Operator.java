package dev.mlv.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.access.Account;
import dev.mlv.actions.CorporateActions;
import dev.mlv.common.PageRequest;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.cycle.Day;
import dev.mlv.distribution.Distributions;
import dev.mlv.fixings.Fixings;
import dev.mlv.issuance.Capital;
import dev.mlv.issuance.CashRedemptions;
import dev.mlv.issuance.Settlement;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.portfolio.Side;
import dev.mlv.portfolio.Source;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import dev.mlv.trading.Trading;
import dev.mlv.trading.orders.BrokerOrder;
import dev.mlv.trading.orders.BrokerOrders;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What administrators and the scheduler do. */
final class Operator {
  private static final String ACTIONS = "/v1/market/corporate-actions";

  private final World world;
  private LocalDate lastStatement;

  Operator(World world) {
    this.world = world;
  }

  /** Enough to end a shortfall, or a little if there is none. */
  void addCapital() {
    double owed = owed();
    long dollars = 100 + Math.round(Math.max(0.005 * owed, 1.08 * owed - collateral()));
    world.coin.deposit(Account.OPERATOR, "USD", dollars);
    String id =
        world.service.admin().post("/v1/capital/additions", TestCoin.offer("USD", dollars)).id();
    world.open.put(
        id, new World.Placed(null, null, world.now(), world.exchange.today(), null, null));
  }

  void releaseCapital() {
    var request = Map.of("value", String.valueOf(1 + world.random.nextInt(8_000)));
    world.service.approve(world.service.admin().post("/v1/capital/releases", request).id());
  }

  void changeFee() {
    world.fee = new BigDecimal(world.pick(List.of("0", "0.001", "0.001", "0.0137")));
    world.service.set("issuance.fee", world.fee);
  }

  /** Finds that one of the basket's latest purchases cost a little less than was booked. */
  void correctFill() {
    var purchases =
        world
            .coin
            .bean(BrokerOrders.class)
            .list(null, BrokerOrder.Status.FILLED, PageRequest.first(20))
            .items()
            .stream()
            .filter(order -> order.source() == Source.BASKET && order.side() == Side.BUY)
            .filter(order -> order.filledAmount().doubleValue() > 10)
            .toList();
    if (purchases.isEmpty()) {
      return;
    }
    BrokerOrder order = world.pick(purchases);
    BigDecimal shares = order.filledQuantity();
    BigDecimal price =
        order.filledAmount().multiply(new BigDecimal("0.99")).divide(shares, 6, RoundingMode.DOWN);
    var request =
        Map.of("filled", shares.toPlainString(), "price", price.toPlainString(), "reason", "Typo");
    world.service.approve(
        world.service.admin().post("/v1/broker/orders/" + order.id() + "/correct", request).id());

    BigDecimal refund = order.filledAmount().subtract(shares.multiply(price));
    assertThat(world.books.unread())
        .singleElement()
        .satisfies(
            booking -> {
              assertThat(booking.into(Books.POOL)).containsOnlyKeys("USD");
              assertThat(booking.into(Books.POOL).get("USD"))
                  .isCloseTo(refund, within(new BigDecimal("0.02")));
            });
    world.saw("fill corrected");
  }

  /**
   * Books a false action as of a recent day, under whatever has happened since, and reverses it.
   */
  void enterAndReverseAction() {
    if (world.completed == null) {
      return;
    }
    LocalDate exDate = world.completed.minusDays(world.random.nextInt(10));
    if (!exDate.isAfter(world.exchange.baseDate())) {
      return;
    }
    var action =
        new HashMap<>(
            world.pick(
                List.of(
                    Map.of("kind", "split", "newShares", "11", "oldShares", "10"),
                    Map.of("kind", "dividend", "cashPerShare", "0.123"),
                    Map.of(
                        "kind",
                        "dividend",
                        "cashPerShare",
                        "0.123",
                        "payDate",
                        exDate.plusDays(5).toString()),
                    Map.of(
                        "kind",
                        "stock-merger",
                        "newShares",
                        "2",
                        "oldShares",
                        "1",
                        "cashPerShare",
                        "0.5",
                        "newSymbol",
                        world.pick(world.exchange.stocks())))));
    action.put("symbol", world.pick(world.exchange.stocks()));
    action.put("exDate", exDate.toString());
    // A merger would take back the target's later dividends, which their owners may have spent.
    if (action.containsKey("newSymbol")
        && world.exchange.actions().stream()
            .anyMatch(
                real ->
                    real.symbol().equals(action.get("symbol")) && real.exDate().isAfter(exDate))) {
      return;
    }
    Api admin = world.service.admin();
    Reply request = admin.post(ACTIONS, action);
    if (request.status() == 409) {
      return;
    }
    world.service.approve(request.id());
    world.coin.bean(CorporateActions.class).apply(world.completed);
    boolean booked = !world.books.unread().isEmpty();

    String id = admin.get(ACTIONS).text("/items/0/id");
    world.service.approve(
        admin.post(ACTIONS + "/" + id + "/reverse", Map.of("reason", "False")).id());

    world.books.applyAsCancelling(world.books.unread());
    if (booked) {
      world.saw("reversed: " + action.get("kind"));
    }
  }

  /** Uploads yesterday's statement twice. It has interest or a fee that the books lack. */
  void uploadStatement() {
    LocalDate date = TradingCalendar.dateAtExchange(world.now()).minusDays(1);
    if (date.equals(lastStatement)) {
      return;
    }
    lastStatement = date;
    String type = world.pick(List.of("interest", "fee"));
    BigDecimal amount =
        BigDecimal.valueOf((1 + world.random.nextInt(2_000)) * (type.equals("fee") ? -1L : 1L), 2);
    byte[] statement =
        "date,currency,type,amount,balance%n%s,USD,%s,%s,%s"
            .formatted(
                date, type, amount, world.books.settledDollars(date).add(amount).toPlainString())
            .getBytes(StandardCharsets.UTF_8);
    String path = "/v1/cash/statements?cashAccount=broker";

    Reply receipt = world.service.custodian().post(path, statement).ok();
    assertThat(receipt.decimal("/balances/0/difference")).isEqualByComparingTo(amount);
    assertThat(world.books.unread()).as("what one person booked").isEmpty();
    world.service.approve(receipt.text("/approvalId"));

    Reply again = world.service.custodian().post(path, statement).ok();
    assertThat(again.decimal("/balances/0/difference")).isZero();
    assertThat(again.json().path("items")).isEmpty();
    world.saw(type + " booked");
  }

  void restrict() {
    if (world.oneIn(2)) {
      String business = world.pick(List.of("mints", "redemptions", "transfers"));
      world.service.set("switch." + business, false);
      world.paused.add(business);
    } else {
      String account = world.pick(world.clients).id();
      if (world.frozen.add(account)) {
        world.service.admin().post("/v1/accounts/" + account + "/freeze").ok();
      }
    }
  }

  void liftRestrictions() {
    world.paused.forEach(business -> world.service.set("switch." + business, true));
    world.frozen.forEach(id -> world.service.admin().post("/v1/accounts/" + id + "/unfreeze").ok());
    world.paused.clear();
    world.frozen.clear();
  }

  /** A crash or a boom in the dividend portfolio's stocks, while the others go the other way. */
  void shock() {
    Set<String> favoured = world.books.holdings(Books.in("dividend", "")).keySet();
    boolean crash = !favoured.isEmpty() && world.oneIn(3);
    double move = crash ? -0.4 : 0.25 * world.random.nextDouble();
    for (String symbol : world.exchange.stocks()) {
      world.exchange.shock(symbol, 1 + (favoured.contains(symbol) ? move : -move));
    }
  }

  void runJobs() {
    var days = world.coin.bean(DailyCycle.class);
    assertThat(days.catchUp()).as(() -> days.latest().flatMap(Day::obstacle).toString()).isTrue();
    world.completed = days.latest().map(Day::date).orElse(null);
  }

  /** Goes around the cycle's own record of what is done, as a replica that stalled might. */
  void repeatJobs() {
    LocalDate date = world.completed;
    if (date == null) {
      return;
    }
    world.coin.bean(CorporateActions.class).apply(date);
    world.coin.bean(Fixings.class).fix(date);
    world.coin.bean(Settlement.class).settle(date);
    if (world.isRebalancingDate(date)) {
      world.coin.bean(Distributions.class).distribute(date);
      world.coin.bean(Capital.class).release(date);
    }
    world.coin.bean(Trading.class).trade(date);
    world.coin.bean(Trading.class).work();
    world.coin.bean(CashRedemptions.class).paySold();
    assertThat(world.books.unread()).as("what the second run booked").isEmpty();
    world.saw("jobs repeated");
  }

  private double collateral() {
    return world.completed == null
        ? 0
        : world
            .exchange
            .on(world.completed)
            .valueOf(world.books.holdings(Books.POOL))
            .doubleValue();
  }

  private double owed() {
    return world.completed == null
        ? 0
        : world.books.supply().multiply(world.price(world.completed)).doubleValue();
  }
}
