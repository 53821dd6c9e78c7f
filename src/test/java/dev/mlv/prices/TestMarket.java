package dev.mlv.prices;

import dev.mlv.access.Role;
import dev.mlv.controls.Alert;
import dev.mlv.controls.Alerts;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.NyseRules;
import dev.mlv.market.PriceHistory;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.imports.MarketImport;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestService;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A small market of flat prices through {@link #LAST}, and the moves that tests make on it.
 * Registered as an extension, it starts afresh before each test.
 */
final class TestMarket implements BeforeEachCallback {
  static final List<String> STOCKS =
      List.of("AAA", "BBB", "BRK-B", "DDD", "EEE", "FFF", "GGG", "HHH", "III", "JJJ", "KKK", "LLL");
  static final LocalDate LAST = LocalDate.parse("2024-03-01");
  static final LocalDate MON = LocalDate.parse("2024-03-04");
  static final LocalDate TUE = MON.plusDays(1);
  static final LocalDate WED = MON.plusDays(2);

  private final TestService service;

  TestMarket(TestService service) {
    this.service = service;
  }

  /** Every stock at 100 on each trading day of February 2024 and on {@link #LAST}. */
  static PriceHistory flat(LocalDate through) {
    var dates =
        LocalDate.parse("2024-02-01")
            .datesUntil(through.plusDays(1))
            .filter(NyseRules::isOpen)
            .toList();
    var symbols = new ArrayList<>(List.of("USD"));
    symbols.addAll(STOCKS);
    double[][] closes = new double[dates.size()][symbols.size()];
    for (double[] row : closes) {
      Arrays.fill(row, 100);
      row[0] = 1;
    }
    return new PriceHistory(dates, symbols, closes, new double[dates.size()][symbols.size()]);
  }

  /** Empties the market, which is much quicker than starting another service. */
  void clear() {
    service.inTransaction(
        () -> {
          service.jdbc().sql("set local session_replication_role = replica").update();
          String tables =
              "market_versions instruments membership_changes close_batches corporate_actions"
                  + " withdrawn_actions confirmed_actions calendar_amendments close_reports finished_sources"
                  + " held_prices fair_values market_notices backfills alert setting approval";
          Arrays.stream(tables.split(" ", -1))
              .forEach(table -> service.jdbc().sql("delete from " + table).update());
        });
    afterClose(LAST);
  }

  @Override
  public void beforeEach(ExtensionContext unused) {
    reset();
  }

  void reset() {
    clear();
    service.bean(MarketImport.class).load(flat(LAST), LAST);
  }

  MarketSnapshot now() {
    return service.bean(MarketData.class).snapshot();
  }

  void afterClose(LocalDate date) {
    var close = service.bean(TradingCalendar.class).closeOf(date);
    service.clock().set(close.plus(Duration.ofMinutes(30)));
  }

  Api feed(String name) {
    return service.user(name, Role.PRICE_FEED);
  }

  /** All stocks at one price, but for the symbols and prices given in turn; null omits one. */
  static Map<String, String> closes(String usual, String... others) {
    var closes = new LinkedHashMap<String, String>();
    STOCKS.forEach(symbol -> closes.put(symbol, usual));
    for (int i = 0; i < others.length; i += 2) {
      closes.put(others[i], others[i + 1]);
    }
    closes.values().removeIf(close -> close == null);
    return closes;
  }

  Reply post(String feed, LocalDate date, Map<String, String> closes) {
    return feed(feed)
        .post(
            "/v1/market/closes",
            Map.of("date", date.toString(), "closes", closes, "complete", true));
  }

  void collect(LocalDate date) {
    service.bean(DailyCloses.class).collect(date);
  }

  /** The day closes, one feed posts it, and it is collected. */
  void day(LocalDate date, Map<String, String> closes) {
    afterClose(date);
    post("one", date, closes).ok();
    collect(date);
  }

  /** Such as "100 own". */
  String mark(String symbol, LocalDate date) {
    Mark mark = now().labels(date).find(symbol).flatMap(now().marks(date)::find).orElseThrow();
    return mark.price().toPlainString() + " " + mark.kind().code();
  }

  /** The close of one day as the history of a later day has it. */
  double adjusted(String symbol, LocalDate date, LocalDate asOf) {
    PriceHistory history = now().history(asOf);
    return history.close(history.dayOnOrBefore(date), history.asset(symbol));
  }

  Reply request(String kind, String symbol, LocalDate exDate, String... terms) {
    var body =
        new LinkedHashMap<>(Map.of("kind", kind, "symbol", symbol, "exDate", exDate.toString()));
    for (int i = 0; i < terms.length; i += 2) {
      body.put(terms[i], terms[i + 1]);
    }
    return service.admin().post("/v1/market/corporate-actions", body);
  }

  /** Two operators enter a corporate action. */
  void enter(String kind, String symbol, LocalDate exDate, String... terms) {
    service.approve(request(kind, symbol, exDate, terms).id());
  }

  Reply held() {
    return service.admin().get("/v1/market/held-prices?status=held");
  }

  String alert(String kind) {
    return service.bean(Alerts.class).open().stream()
        .filter(alert -> alert.kind().equals(kind))
        .map(Alert::message)
        .findFirst()
        .orElseThrow();
  }

  static CorporateAction.Split split(String symbol, LocalDate date, int newShares, int oldShares) {
    return new CorporateAction.Split(
        symbol, date, BigDecimal.valueOf(newShares), BigDecimal.valueOf(oldShares));
  }

  /** An administrator uploads one file, text or bytes. */
  Reply upload(String path, String part, Object file) {
    return service.admin().upload(path, Map.of(part, file));
  }

  boolean isMember(String symbol, LocalDate date) {
    return now().members(date).contains(symbol);
  }

  double splitRatio(String symbol, LocalDate after, LocalDate through) {
    return now().actions().splitRatio(now().find(symbol, after), after, through);
  }
}
