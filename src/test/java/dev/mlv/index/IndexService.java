package dev.mlv.index;

import dev.mlv.market.DailyCloses;
import dev.mlv.market.MarketImport;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.Replay;
import dev.mlv.market.ScriptedReplay;
import dev.mlv.market.TradingCalendar;
import dev.mlv.testing.TestService;
import java.time.LocalDate;

/** A service on a replayed market, whose days a test fixes one by one. */
final class IndexService implements AutoCloseable {
  final PriceHistory history;
  final ScriptedReplay replay;
  final TestService service;
  private int day;

  /** Twenty members, with the base date on day 100 of 200. */
  IndexService() {
    this(Markets.history(Markets.closes(1, 200, 20)), 100);
  }

  IndexService(PriceHistory history, int baseDay) {
    this.history = history;
    this.replay = new ScriptedReplay(history);
    this.service = new TestService(launcher -> launcher.bean(Replay.class, replay)).start();
    this.day = baseDay - 1;
    service.bean(MarketImport.class).load(history, date(0));
    fixNext();
  }

  Fixings fixings() {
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
