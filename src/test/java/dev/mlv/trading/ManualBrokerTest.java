package dev.mlv.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.market.CorporateAction.SymbolChange;
import dev.mlv.portfolio.Source;
import dev.mlv.testing.Reply;
import dev.mlv.trading.orders.BrokerOrder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ManualBrokerTest {
  private final Fund fund =
      new Fund(
              launcher ->
                  launcher
                      .set("mlv.broker.kind", "manual")
                      .set("mlv.broker.fill-tolerance", "off")
                      .set("mlv.broker.fill-allowance", "off")
                      .set("mlv.portfolio.strategy", "basket"))
          .open();

  @AfterEach
  void stop() {
    fund.close();
  }

  @Test
  void sheetComesBackWithItsFillsAndIsBookedOnce() {
    var sheet = fund.admin.get("/v1/broker/sheet").ok().body().lines().toList();
    assertThat(sheet).hasSize(21);
    var first = sheet.get(1).split(",", -1);
    var price = new BigDecimal(first[6]);

    var bad =
        upload(
            "order,filled,price\n%s,1,%s\nmlv_x,1,1\n%s,-1,1\n%s,1,%s\n%s,9999999,%s\n"
                .formatted(
                    first[0],
                    price,
                    first[0],
                    first[0],
                    price.scaleByPowerOfTen(1),
                    first[0],
                    price));
    assertThat(bad.expect(400).text("/detail"))
        .contains("line 3", "line 4", "line 5", "line 6", "confirm-prices");
    upload(String.join("\n", sheet)).expect(400);
    assertThat(fund.pool().assets()).containsExactly("USD");

    var twoFills =
        "order,filled,price\n%s,3,%s\n%s,2,%s\n".formatted(first[0], price, first[0], price);
    assertThat(upload(twoFills).text("/outstanding")).isEqualTo("19");
    assertThat(upload(twoFills).text("/alreadyBooked")).isEqualTo("1");
    upload("order,filled,price\n%s,6,%s\n".formatted(first[0], price)).refused(409, "order-ended");
    assertThat(fund.pool().get(first[3])).isEqualByComparingTo("5");

    assertThat(upload(filledSheet("")).text("/booked")).isEqualTo("19");
    assertThat(fund.lastStatus()).isEqualTo("completed");
    assertThat(fund.lastRebalance().path("unfilled").asDouble())
        .isCloseTo(Double.parseDouble(first[5]) - 5 * price.doubleValue(), within(0.02));

    var statement = new StringBuilder("Ticker;Shares\n");
    fund.pool()
        .amounts()
        .forEach(
            (asset, shares) ->
                statement.append(asset + ";" + shares.setScale(5, RoundingMode.DOWN) + "\n"));
    assertThat(send("positions", statement.toString()).ok().json().at("/positions/breaks"))
        .isEmpty();
    assertThat(send("positions", statement + "OTHER;2\n").text("/positions/breaks/0/symbol"))
        .isEqualTo("OTHER");
    assertThat(fund.alerts()).contains("position-break");
    fund.admin.post("/v1/broker/reconcile").refused(409, "no-broker-records");
  }

  @Test
  void fillThatIsReportedLateCatchesUpWithTheActionsSinceAndWithTheirReversal() {
    var tradeDate = fund.coin.nextDate();
    var order = orderOf("SYN005");
    fund.runDay();
    fund.coin
        .replay()
        .split(fund.coin.nextDate(), "SYN005", 4, 1)
        .dividend(fund.coin.nextDate(), "SYN005", "0.50");
    fund.runDay();
    assertThat(fund.alerts()).contains("broker-overdue");
    var cash = fund.pool().get("USD");

    upload(
            "order,filled,price,date\n%s,100,%s,%s\n"
                .formatted(order.id(), order.price(), tradeDate))
        .ok();

    assertThat(fund.pool().get("SYN005")).isEqualByComparingTo("400");
    assertThat(fund.pool().get("USD").doubleValue())
        .isCloseTo(cash.doubleValue() - 100 * order.price().doubleValue() + 200, within(0.01));

    for (String kind : List.of("split", "dividend")) {
      String actions = "/v1/market/corporate-actions";
      String id = fund.admin.get(actions + "?symbol=SYN005&kind=" + kind).text("/items/0/id");
      fund.coin
          .service()
          .approve(
              fund.admin.post(actions + "/" + id + "/reverse", Map.of("reason", "False")).id());
    }

    assertThat(fund.pool().get("SYN005")).isEqualByComparingTo("100");
    assertThat(fund.pool().get("USD").doubleValue())
        .isCloseTo(cash.doubleValue() - 100 * order.price().doubleValue(), within(0.01));
  }

  @Test
  void saleOfSharesThatARedemptionHasTakenIsBoughtBack() {
    upload(filledSheet("")).ok();
    fund.set("portfolio.strategy", "dividend");
    fund.admin.post("/v1/rebalances").expect(202);
    fund.work();
    var sales = filledSheet(fund.date().toString());
    fund.coin.redeem(fund.holder, 300_000, "in-kind");
    fund.runDay();
    var delivered = fund.coin.balance(fund.holder, "SYN005");

    upload(sales).ok();
    assertThat(fund.pool().get("SYN005")).isZero();
    assertThat(fund.book(Source.SUSPENSE.book()).get("SYN005"))
        .isEqualByComparingTo(delivered.negate());

    for (int day = 0; day < 4; day++) {
      while (fund.admin.get("/v1/broker/sheet").body().lines().count() > 1) {
        upload(filledSheet("")).ok();
      }
      fund.runDay();
    }
    assertThat(fund.book(Source.SUSPENSE.book()).assets()).isSubsetOf("USD");
    assertThat(fund.alerts()).contains("positions-unchecked");
    assertThat(fund.coin.balance(fund.holder, "SYN005")).isEqualTo(delivered);
  }

  @Test
  void filesFromASpreadsheetMayHaveTotalsLongFractionsAndAnotherSpelling() {
    var order = orderOf("SYN005");
    fund.coin.replay().action(new SymbolChange("SYN005", fund.coin.nextDate(), "BRK-B"));
    for (int day = 0; day < 5; day++) {
      fund.runDay();
    }
    var sheet = fund.admin.get("/v1/broker/sheet").body().lines().skip(1);
    assertThat(sheet.map(line -> line.split(",", -1)[3]).toList()).startsWith("BRK-B").isSorted();
    var cash = fund.pool().get("USD");
    var price = order.price().setScale(0, RoundingMode.DOWN);
    var fills = "order,filled,price,date\n%s,2.99999999999999,%s.333333333333,%s\nTotal,3,,\n";
    var saturday = order.date().with(DayOfWeek.SATURDAY);

    assertThat(upload(fills.formatted(order.id(), price, saturday)).expect(400).text("/detail"))
        .contains("line 2", "must be a trading day");
    assertThat(upload(fills.formatted(order.id(), price, fund.date())).text("/booked"))
        .isEqualTo("1");
    assertThat(fund.pool().get("BRK-B")).isEqualByComparingTo("3");
    assertThat(cash.subtract(fund.pool().get("USD")).doubleValue())
        .isEqualTo(3 * price.intValue() + 1);

    var statement = "symbol,quantity\n,-\nBRK.B,1\nBRK/B,2\nCash & Cash Investments,--\nTotal,3\n";
    var check = send("positions", statement).ok();
    assertThat(check.text("/positions/compared")).isEqualTo("1");
    assertThat(check.json().at("/positions/breaks")).isEmpty();
    send("positions", "symbol,quantity\nBRK.B,1e400\n").expect(400);
  }

  @Test
  void adjustmentFollowsAStockThatIsRenamedBeforeItIsApproved() {
    var adjustment = Map.of("asset", "SYN005", "quantity", "7", "reason", "Bought by hand");
    var approval = fund.admin.post("/v1/broker/adjustments", adjustment).id();
    fund.coin.replay().action(new SymbolChange("SYN005", fund.coin.nextDate(), "NEW"));
    fund.runDay();

    fund.coin.service().approve(approval);

    assertThat(fund.pool().assets()).containsExactly("NEW", "USD");
    assertThat(fund.pool().get("NEW")).isEqualByComparingTo("7");
  }

  private BrokerOrder orderOf(String symbol) {
    return fund.orders().stream().filter(o -> o.symbol().equals(symbol)).findAny().orElseThrow();
  }

  /** Today's sheet, with every order filled at the last close. */
  private String filledSheet(String date) {
    return fund.admin
        .get("/v1/broker/sheet")
        .body()
        .lines()
        .map(
            line ->
                line.replaceFirst(",([0-9.]+),([0-9.]*),([0-9.]+),,,$", ",$1,$2,$3,$1,$3," + date))
        .collect(Collectors.joining("\r\n"));
  }

  private Reply upload(String fills) {
    return send("fills", fills);
  }

  /** Labelled as curl labels a file by default. */
  private Reply send(String what, String file) {
    return fund.admin.send(
        "POST", "/v1/broker/" + what, file, "Content-Type", "application/x-www-form-urlencoded");
  }
}
