package dev.mlv.actions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.accounting.BookChecks;
import dev.mlv.common.Amounts;
import dev.mlv.cycle.DailyCycle;
import dev.mlv.ledger.Balances;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.portfolio.Source;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import dev.mlv.testing.TestService;
import dev.mlv.trading.Fund;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A coin with a million dollars in its pool, and an operator who enters and reverses actions. */
final class ActionDesk implements AutoCloseable {
  static final String ACTIONS = "/v1/market/corporate-actions";

  /** These pay no dividends of their own. */
  static final String A = "SYN005";

  static final String B = "SYN010";
  static final String C = "SYN015";
  static final String D = "SYN020";

  private final Fund fund = new Fund(launcher -> {}).open();
  final TestCoin coin = fund.coin;
  final TestService service = coin.service();
  final Api admin = service.admin();
  final Api holder = fund.holder;
  private LocalDate valued = coin.runDay();

  private int clients;

  LocalDate runDay() {
    valued = coin.runDay();
    return valued;
  }

  void openNextDay() {
    service.clock().set(coin.nextDate().atTime(10, 0).atZone(TradingCalendar.ZONE).toInstant());
    catchUp();
  }

  /** Lets the service book what has become known. */
  void catchUp() {
    coin.bean(DailyCycle.class).catchUp();
    coin.bean(CorporateActions.class).apply(valued);
  }

  Reply request(String kind, String symbol, LocalDate exDate, Object... terms) {
    var body = new HashMap<>(Map.of("kind", kind, "symbol", symbol, "exDate", exDate.toString()));
    for (int i = 0; i < terms.length; i += 2) {
      body.put(terms[i].toString(), terms[i + 1].toString());
    }
    return admin.post(ACTIONS, body);
  }

  /** Returns the action's id. */
  String enter(String kind, String symbol, LocalDate exDate, Object... terms) {
    service.approve(request(kind, symbol, exDate, terms).expect(202).id());
    catchUp();
    return admin.get(ACTIONS).text("/items/0/id");
  }

  void reverse(String id) {
    service.approve(
        admin
            .post(ACTIONS + "/" + id + "/reverse", Map.of("reason", "A mistake"))
            .expect(202)
            .id());
  }

  /** Returns a pending withdrawal's path. */
  String withdraw(Api client, String asset, Object quantity) {
    return "/v1/withdrawals/"
        + client
            .post(
                "/v1/withdrawals",
                Map.of("asset", asset, "quantity", quantity.toString(), "destination", "My broker"))
            .id();
  }

  void send(String withdrawal) {
    service.custodian().post(withdrawal + "/confirm", Map.of("reference", "Sent")).ok();
  }

  void reverseDeposit(String id) {
    service.approve(
        admin.post("/v1/deposits/" + id + "/reverse", Map.of("reason", "Never came")).id());
  }

  /** Ends a day, checks its books, and returns its journal. */
  Reply journalOfNextDay() {
    LocalDate before = valued;
    BookChecks.assertTrialBalanceAgrees(admin, runDay());
    BookChecks.assertCausesExplain(admin, before, valued);
    assertThat(service.faults()).isEmpty();
    return admin.get("/v1/reports/journal?from=" + valued);
  }

  /** A new client with that many shares. */
  Api shareholder(String symbol, int shares) {
    Api client = service.client("client-" + ++clients);
    coin.deposit(client.id(), symbol, shares);
    return client;
  }

  /** The books as they stand, at the last closes. */
  Valuation valuation() {
    return coin.bean(Reserves.class).measure(valued);
  }

  BigDecimal price(String symbol) {
    return valuation().priceOf(coin.asset(symbol));
  }

  BigDecimal pooled(String symbol) {
    return valuation().pool().get(coin.asset(symbol));
  }

  /** No stock moves on the next day, unless the test scripts it afterwards. */
  void freezePrices() {
    for (String symbol : coin.bean(MarketData.class).snapshot().members(coin.nextDate())) {
      coin.replay().close(coin.nextDate(), symbol, price(symbol).doubleValue());
      if (!List.of(A, B, C, D).contains(symbol)) {
        coin.replay().dividend(coin.nextDate(), symbol, "0.000000001");
      }
    }
  }

  Amounts suspense() {
    return coin.bean(Balances.class).of(Source.SUSPENSE.book());
  }

  List<String> everyBalance() {
    return service
        .jdbc()
        .sql(
            "select concat_ws(' ', book, owner, purpose, asset, trim_scale(amount)) from ledger_balance order by 1")
        .query(String.class)
        .list();
  }

  /** What the entries of one kind have given a client, in any asset. */
  BigDecimal booked(String kind, Api client) {
    return booked(kind, client, null);
  }

  BigDecimal booked(String kind, Api client, String symbol) {
    return service
        .jdbc()
        .sql(
            "select coalesce(sum(amount), 0) from ledger_posting join ledger_entry e on e.id = entry where kind = ? and owner = ? and asset = coalesce(?::text, asset)")
        .params(kind, client.id(), symbol == null ? null : coin.asset(symbol).code())
        .query(BigDecimal.class)
        .single();
  }

  @Override
  public void close() {
    fund.close();
  }
}
