package dev.mlv.custody;

import dev.mlv.common.Assets;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.ledger.Holdings;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads the asset codes in requests. */
@Component
public class AssetFields {
  private static final int LENGTH_MAX = 40;
  private static final int LINES_MAX = 5_000;

  private final MarketData market;
  private final TradingCalendar calendar;
  private final Clock clock;

  AssetFields(MarketData market, TradingCalendar calendar, Clock clock) {
    this.market = market;
    this.calendar = calendar;
    this.clock = clock;
  }

  /** Dollars, or a stock under the symbol that it has today. */
  String known(String field, @Nullable String typed) {
    String code = Fields.text(field, typed, LENGTH_MAX).toUpperCase(Locale.ROOT);
    if (code.equals(Assets.USD)) {
      return code;
    }
    MarketSnapshot known = market.snapshot();
    if (code.equals(Assets.COIN) || !known.isKnown(code)) {
      throw Refusal.unacceptable(
          "unknown-asset",
          field,
          field + " must be USD or a stock that we know, not " + code + ".");
    }
    return known.symbolOn(code, calendar.dateOf(clock.instant()));
  }

  /** The {@code assets} of a request. Lines for the same asset add up. */
  public Holdings offered(@Nullable List<@Nullable AssetLine> typed) {
    List<@Nullable AssetLine> lines = Fields.required("assets", typed);
    if (lines.isEmpty() || lines.size() > LINES_MAX) {
      throw Refusal.invalid("assets", "must list between 1 and " + LINES_MAX + " assets.");
    }
    Map<String, BigDecimal> amounts = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String field = "assets[" + i + "]";
      AssetLine line = Fields.required(field, lines.get(i));
      String asset = known(field + ".asset", line.asset());
      amounts.merge(
          asset, Fields.amount(field + ".quantity", line.quantity(), asset), BigDecimal::add);
    }
    return Holdings.of(amounts);
  }
}
