package dev.mlv.prices.guards;

import static java.util.Objects.requireNonNull;

import dev.mlv.access.Caller;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The one way in for live closes, from whatever source. */
@Component
public class CloseIntake {
  private final MarketData market;
  private final CloseReports reports;
  private final CloseReview review;

  CloseIntake(MarketData market, CloseReports reports, CloseReview review) {
    this.market = market;
    this.reports = reports;
    this.review = review;
  }

  /** An account is one source, whether it posts or uploads. */
  public static String source(Caller caller) {
    return CloseReports.POSTED + caller.name();
  }

  /**
   * Files the closes of a trading day that has ended. They are judged when the day is collected, or
   * at once if it has been.
   *
   * @param finished whether the source has no more to send for the day
   * @return the symbols that were left out because they are no listed instrument's
   */
  @Transactional
  public List<String> receive(
      String source, LocalDate date, Map<String, Double> closes, boolean finished) {
    MarketSnapshot known = market.lock();
    Map<Integer, Double> byInstrument = new HashMap<>();
    Map<Integer, String> quoted = known.quotedBy(closes.keySet(), date);
    quoted.forEach(
        (instrument, symbol) -> byInstrument.put(instrument, requireNonNull(closes.get(symbol))));
    List<String> unknown = new ArrayList<>(closes.keySet());
    unknown.removeAll(new HashSet<>(quoted.values()));
    List<Integer> firstReported = new ArrayList<>(byInstrument.keySet());
    firstReported.removeAll(reports.on(date).keySet());
    reportStored(known, date, firstReported);
    Set<Integer> news = reports.put(date, source, byInstrument);
    if (finished) {
      reports.finish(date, source);
    }
    if (known.closes().day(date) >= 0 && !news.isEmpty()) {
      review.review(date, news::contains);
    }
    return unknown;
  }

  /** Lets closes from history count as one source, so that a single report cannot replace them. */
  public void reportStored(MarketSnapshot known, LocalDate date, Iterable<Integer> instruments) {
    Map<Integer, Double> stored = new HashMap<>();
    for (int instrument : instruments) {
      stored.put(instrument, known.closes().ownClose(date, instrument));
    }
    stored.values().removeIf(close -> close.isNaN());
    if (!stored.isEmpty()) {
      reports.put(date, CloseReports.HISTORY, stored);
    }
  }
}
