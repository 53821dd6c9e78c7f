package dev.mlv.prices.providers;

import dev.mlv.common.Assets;
import dev.mlv.common.Failure;
import dev.mlv.database.WallClock;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.core.type.TypeReference;

/**
 * Tiingo's spot prices of currencies and metals. They trade around the clock, so a day's close is
 * the last price of the intraday bar that starts at its time of observation. An earlier bar never
 * stands in, since clients could have seen it before the cut-off.
 */
final class TiingoForex implements Provider {
  /** By the market's custom these are quoted in dollars, and all others in units per dollar. */
  private static final Set<String> QUOTED_IN_DOLLARS =
      Set.of("EUR", "GBP", "AUD", "NZD", "XAU", "XAG", "XPT", "XPD");

  /** A bar that starts later than this is no longer that day's close. */
  private static final Duration LATENESS_MAX = Duration.ofHours(1);

  private static final TypeReference<List<Bar>> BARS = new TypeReference<>() {};

  /** A long reply is cut short without notice, so each request stays under 5,000 bars. */
  private enum Resolution {
    /** The bar that starts at the cut-off ends as the ECB observes its rates, so the two agree. */
    FINE("10min", Duration.ofMinutes(10), 42),
    /** For years of history, which fine bars would spread over too many requests. */
    COARSE("1hour", Duration.ofHours(1), 270);

    private final String frequency;
    private final Duration length;
    private final int daysPerRequest;

    Resolution(String frequency, Duration length, int daysPerRequest) {
      this.frequency = frequency;
      this.length = length;
      this.daysPerRequest = daysPerRequest;
    }
  }

  /** Its date is the instant at which it starts. */
  private record Bar(@Nullable Instant date, @Nullable Double close) {}

  private final URI url;
  private final ProviderClient client;
  private final ObservationTimes times;
  private final WallClock clock;

  TiingoForex(URI url, ProviderClient client, ObservationTimes times, WallClock clock) {
    this.url = url;
    this.client = client;
    this.times = times;
    this.clock = clock;
  }

  @Override
  public String name() {
    return "tiingo-fx";
  }

  @Override
  public boolean serves(PriceKind kind) {
    return kind == PriceKind.REFERENCE_RATE || kind == PriceKind.SPOT;
  }

  /** One symbol's history alone takes many requests. */
  @Override
  public int symbolsPerBackfillStep() {
    return 1;
  }

  @Override
  public PriceDelivery fetch(List<String> symbols, LocalDate from, LocalDate through) {
    var delivery = new PriceDeliveryBuilder();
    boolean isShort = ChronoUnit.DAYS.between(from, through) < Resolution.FINE.daysPerRequest;
    try {
      for (String symbol : symbols) {
        fetchOne(
            symbol,
            times.between(symbol, from, through),
            isShort ? Resolution.FINE : Resolution.COARSE,
            delivery);
      }
    } catch (Failure e) {
      // The closes fetched so far used up quota, so they are kept.
      delivery.fault(e.getMessage());
    }
    return delivery.build();
  }

  private void fetchOne(
      String symbol,
      NavigableMap<LocalDate, Instant> days,
      Resolution resolution,
      PriceDeliveryBuilder delivery) {
    if (days.isEmpty()) {
      return;
    }
    boolean inDollars = QUOTED_IN_DOLLARS.contains(symbol);
    String pair = (inDollars ? symbol + Assets.USD : Assets.USD + symbol).toLowerCase(Locale.ROOT);
    NavigableMap<Instant, Double> prices = new TreeMap<>();
    LocalDate last = days.lastKey();
    for (LocalDate start = days.firstKey();
        !start.isAfter(last);
        start = start.plusDays(resolution.daysPerRequest)) {
      // The documents do not say whether the end date is included, so it is the day after.
      LocalDate end =
          Collections.min(List.of(start.plusDays(resolution.daysPerRequest), last.plusDays(1)));
      prices.putAll(finishedBars(pair, start, end, resolution));
    }
    if (prices.isEmpty()) {
      delivery.note("Tiingo has no prices of %s for %s.".formatted(pair, symbol));
    }
    days.forEach(
        (date, time) -> {
          Map.Entry<Instant, Double> bar = prices.ceilingEntry(time);
          if (bar != null && !bar.getKey().isAfter(time.plus(LATENESS_MAX))) {
            delivery.close(symbol, date, inDollars ? bar.getValue() : 1 / bar.getValue());
          }
        });
  }

  /** The last price of each bar, by its start. The reply's newest bar may still be forming. */
  private Map<Instant, Double> finishedBars(
      String pair, LocalDate start, LocalDate end, Resolution resolution) {
    URI uri =
        UriComponentsBuilder.fromUri(url)
            .path("/tiingo/fx/{pair}/prices")
            .queryParam("startDate", start)
            .queryParam("endDate", end)
            .queryParam("resampleFreq", resolution.frequency)
            .build(pair);
    Instant lastStart = clock.instant().minus(resolution.length);
    Map<Instant, Double> prices = new HashMap<>();
    for (Bar bar : client.jsonIfFound(uri, BARS).orElse(List.of())) {
      if (bar != null
          && bar.date() != null
          && bar.close() != null
          && !bar.date().isAfter(lastStart)) {
        prices.put(bar.date(), bar.close());
      }
    }
    return prices;
  }
}
