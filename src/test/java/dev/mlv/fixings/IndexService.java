package dev.mlv.fixings;

import dev.mlv.index.Markets;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.Replay;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.DailyCloses;
import dev.mlv.prices.ScriptedReplay;
import dev.mlv.prices.imports.MarketImport;
import dev.mlv.testing.TestService;
import java.time.LocalDate;

/** A service on a replayed market, whose days a test fixes one by one. */
public final class IndexService implements AutoCloseable {
  final PriceHistory history;
  final ScriptedReplay replay;
  public final TestService service;
  private int day;

  /** Twenty members, with the base date on day 100 of 200. */
  IndexService() {
    this(Markets.history(Markets.closes(1, 200, 20)), 100);
  }

  public IndexService(PriceHistory history, int baseDay) {
    this.history = history;
    this.replay = new ScriptedReplay(history);
    this.service = new TestService(launcher -> launcher.bean(Replay.class, replay)).start();
    this.day = baseDay - 1;
    service.bean(MarketImport.class).load(history, date(0));
    fixNext();
  }

  public Fixings fixings() {
    return service.bean(Fixings.class);
  }

  /** The number of the last day that was fixed. */
  int day() {
    return day;
  }

  /** The date so many days after the last that was fixed. */
  LocalDate date(int daysOn) {
    return history.dates().get(day + daysOn);
  }

  double close(int daysOn, String symbol) {
    return history.close(day + daysOn, history.asset(symbol));
  }

  PublishedFixing fixNext() {
    service.clock().set(service.bean(TradingCalendar.class).closeOf(date(1)));
    service.bean(DailyCloses.class).collect(date(1));
    PublishedFixing fixing = fixings().fix(date(1));
    day++;
    return fixing;
  }

  /** Records a four-for-one split, as two administrators would. */
  void enterSplit(String symbol, LocalDate exDate) {
    approve(
        "/v1/market/corporate-actions",
        """
        {"kind": "split", "symbol": "%s", "exDate": "%s", "newShares": "4", "oldShares": "1"}
        """
            .formatted(symbol, exDate));
  }

  void approve(String path, Object body) {
    service.approve(service.admin().post(path, body).id());
  }

  @Override
  public void close() {
    service.close();
  }
}
