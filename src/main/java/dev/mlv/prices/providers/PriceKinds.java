package dev.mlv.prices.providers;

import dev.mlv.common.Currency;
import dev.mlv.instruments.Instruments;
import dev.mlv.market.AssetClass;
import dev.mlv.market.InstrumentTerms;
import dev.mlv.market.calendars.EcbRules;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.TradingCalendar;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/**
 * Says what kind of close each instrument has. Its terms decide, because a code proves nothing: NOK
 * is the krone, and Nokia too.
 */
@Component
public class PriceKinds implements ObservationTimes {
  private static final Set<String> METALS = Set.of("XAU", "XAG", "XPT", "XPD");

  private final Set<String> named;
  private final EarlyCutOffs cutOffs;
  private final MarketData market;
  private final TradingCalendar calendar;

  PriceKinds(
      ProviderProperties properties,
      EarlyCutOffs cutOffs,
      MarketData market,
      TradingCalendar calendar) {
    this.named =
        properties.ecb().currencies().stream()
            .map(code -> code.strip().toUpperCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());
    this.cutOffs = cutOffs;
    this.market = market;
    this.calendar = calendar;
  }

  /** A symbol that the market does not know yet has the default terms. */
  public PriceKind of(MarketSnapshot known, String symbol, LocalDate date) {
    Instruments instruments = known.instruments();
    int instrument = known.find(symbol, date);
    InstrumentTerms terms = instruments.terms(instrument);
    if (terms.equals(InstrumentTerms.DEFAULT)) {
      return named.contains(symbol) ? PriceKind.NAMED_RATE : PriceKind.LISTED;
    }
    if (!instruments.followsEcb(instrument)) {
      boolean isMetal = terms.assetClass().equals(AssetClass.METAL) && METALS.contains(symbol);
      return isMetal || instruments.asset(instrument) instanceof Currency
          ? PriceKind.SPOT
          : PriceKind.LISTED;
    }
    if (!instruments.isMember(instrument, date) || cutOffs.precedesEcb(known, date)) {
      return PriceKind.REFERENCE_RATE;
    }
    // Orders are still taken after the ECB has observed its rate, so a member needs a later price.
    return named.contains(symbol) ? PriceKind.NAMED_RATE : PriceKind.SPOT;
  }

  /** Whether the instrument has no close on a trading day, because its own market has a holiday. */
  public boolean isShut(MarketSnapshot known, int instrument, LocalDate date) {
    return known.isShut(instrument, date)
        || of(known, known.instruments().label(instrument, date), date).isShut(date);
  }

  @Override
  public NavigableMap<LocalDate, Instant> between(
      String symbol, LocalDate from, LocalDate through) {
    MarketSnapshot known = market.snapshot();
    NavigableMap<LocalDate, Instant> times = new TreeMap<>();
    for (LocalDate date : from.datesUntil(through.plusDays(1)).toList()) {
      PriceKind kind = of(known, symbol, date);
      if (calendar.isTradingDay(known, date) && !kind.isShut(date)) {
        times.put(
            date,
            kind == PriceKind.SPOT
                ? calendar.closeOf(known, date)
                : EcbRules.beforeObservation(date));
      }
    }
    return times;
  }
}
