package dev.mlv.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.testing.Reply;
import dev.mlv.trading.orders.BrokerOrder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The manual broker under the default limits, with a pool of $1,098,900 and 20 purchases out. */
class FillControlsTest {
  @AutoClose
  private final Fund fund =
      new Fund(
              launcher ->
                  launcher.set("mlv.broker.kind", "manual").set("mlv.portfolio.strategy", "basket"))
          .open();

  private final List<BrokerOrder> orders = fund.orders();

  @Test
  void aFillFarFromTheCloseWaitsWhileTheOthersOfItsFileAreBooked() {
    var dear = orders.get(0);
    var cheap = orders.get(1);
    var ordinary = orders.get(2);
    var file = row(dear, 10, "1.5") + row(cheap, 10, "0.97") + row(ordinary, 10, "1.01");

    var receipt = upload(file).ok();
    var approval = receipt.text("/approvalId");
    assertThat(counts(receipt)).containsExactly("1", "0", "2", "17");
    assertThat(fund.pool().assets()).containsExactlyInAnyOrder("USD", ordinary.symbol());
    assertThat(fund.admin.get("/v1/broker/sheet").body()).doesNotContain(dear.id());
    assertThat(fund.admin.get("/v1/approvals?status=pending").text("/items/0/summary"))
        .contains("2 manual fills", "buy 10 " + dear.symbol(), "a loss of", "a gain of");
    fund.admin.post("/v1/approvals/" + approval + "/approve").refused(403, "own-request");

    var again = upload(file).ok();
    assertThat(counts(again)).containsExactly("0", "1", "2", "17");
    assertThat(again.text("/approvalId")).isEqualTo(approval);
    upload(row(dear, 10, "1")).refused(409, "fill-awaits-approval");

    fund.admin.post("/v1/approvals/" + approval + "/reject").ok();
    assertThat(fund.admin.get("/v1/broker/sheet").body()).contains(dear.id());
    approval = upload(row(dear, 10, "1.5")).text("/approvalId");
    var cash = fund.pool().get("USD");
    fund.coin.replay().split(fund.coin.nextDate(), dear.symbol(), 4, 1);
    fund.runDay();
    fund.coin.service().approve(approval);

    assertThat(fund.pool().get(dear.symbol())).isEqualByComparingTo("40");
    assertThat(cash.subtract(fund.pool().get("USD")).doubleValue())
        .isCloseTo(15 * dear.price().doubleValue(), within(0.01));
  }

  @Test
  void fillsJustInsideTheToleranceUseUpTheAllowanceWhicheverWayTheyLie() {
    // Each is about $190 from the close, and the allowance is $1,098.90.
    var booked = new ArrayList<String>();
    for (int i = 0; i < 7; i++) {
      var order = orders.get(i);
      var shares = 10_000 / order.price().doubleValue();
      booked.add(upload(row(order, shares, i % 2 == 0 ? "1.019" : "0.981")).text("/booked"));
    }
    assertThat(booked).containsExactly("1", "1", "1", "1", "1", "0", "0");
    assertThat(upload(row(orders.get(7), 10, "1")).text("/booked")).isEqualTo("1");
  }

  @Test
  void twoPeopleCorrectAFillOrUndoItWithTheActionsSince() {
    var order = orders.get(0);
    var cash = fund.pool().get("USD");
    correct(order, Map.of("filled", "0", "reason", "Early")).refused(409, "wrong-status");
    upload(row(order, 10, "1")).ok();
    var settlement = fund.coin.nextDate();
    fund.coin
        .replay()
        .split(fund.coin.nextDate(), order.symbol(), 4, 1)
        .dividend(fund.coin.nextDate(), order.symbol(), "0.50");
    fund.runDay();
    correct(order, Map.of("filled", "-1", "reason", "Negative")).expect(400);
    correct(order, Map.of("filled", "1", "reason", "No price")).expect(400);

    var fewer = correct(order, Map.of("filled", "6", "price", "20", "reason", "Typo")).id();
    var outdated = correct(order, Map.of("filled", "0", "reason", "Never traded")).id();
    assertThat(fund.pool().get(order.symbol())).isEqualByComparingTo("40");
    fund.coin.service().approve(fewer);
    assertThat(fund.pool().get(order.symbol())).isEqualByComparingTo("24");
    assertThat(fund.pool().get("USD").subtract(cash)).isEqualByComparingTo("-108");
    fund.coin
        .service()
        .approver()
        .post("/v1/approvals/" + outdated + "/approve")
        .refused(409, "fill-changed");

    fund.coin
        .service()
        .approve(correct(order, Map.of("filled", "0", "reason", "Never traded")).id());
    assertThat(fund.pool().amounts()).isEqualTo(Map.of("USD", cash));
    assertThat(fund.coin.service().faults()).isEmpty();
    assertThat(
            fund.coin
                .bean(JdbcClient.class)
                .sql("select settles_on from ledger_entry where kind = 'trade'")
                .query(LocalDate.class)
                .list())
        .containsExactly(settlement, settlement, settlement);
  }

  @Test
  void aFillIsMovedToItsRealDayAndGetsADividendThatIsAnnouncedLate() {
    var order = orders.get(0);
    fund.set("broker.fill-tolerance", "off");
    var realDay = fund.date().toString();
    var exDate = fund.runDay().toString();
    upload(row(order, 10, "1")).ok();
    var right = Map.of("filled", "10", "price", "20", "date", realDay, "reason", "A day earlier");

    assertThat(correct(order, right).expect(400).text("/detail"))
        .contains("must be " + exDate, "undo the fill");
    fund.coin.service().approve(correct(order, Map.of("filled", "0", "reason", "Wrong day")).id());
    fund.coin.service().approve(correct(order, right).id());
    assertThat(fund.orders().get(0).filledOn()).hasToString(realDay);

    var cash = fund.pool().get("USD");
    var dividend =
        Map.of(
            "kind", "dividend", "symbol", order.symbol(), "exDate", exDate, "cashPerShare", "0.25");
    fund.coin.service().approve(fund.admin.post("/v1/market/corporate-actions", dividend).id());
    fund.runDay();
    assertThat(fund.pool().get("USD").subtract(cash)).isEqualByComparingTo("2.50");
  }

  /** A fill at a multiple of the order's close. */
  private static String row(BrokerOrder order, double shares, String multiple) {
    return "%s,%s,%s\n"
        .formatted(order.id(), shares, order.price().multiply(new BigDecimal(multiple)));
  }

  private static List<String> counts(Reply receipt) {
    return Stream.of("/booked", "/alreadyBooked", "/awaitingApproval", "/outstanding")
        .map(receipt::text)
        .toList();
  }

  private Reply upload(String rows) {
    return fund.admin.send(
        "POST", "/v1/broker/fills", "order,filled,price\n" + rows, "Content-Type", "text/csv");
  }

  private Reply correct(BrokerOrder order, Map<String, String> request) {
    return fund.admin.post("/v1/broker/orders/" + order.id() + "/correct", request);
  }
}
