package dev.mlv.prices.providers;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mlv.common.Failure;
import dev.mlv.database.WallClock;
import dev.mlv.instruments.Instruments;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.prices.providers.ProviderClient.Quota;
import dev.mlv.prices.providers.ProviderProperties.AlpacaAccess;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.core.type.TypeReference;

/** Alpaca's market data: daily bars, corporate actions and snapshots. */
final class Alpaca implements Provider {
  private static final int SYMBOLS_PER_REQUEST = 200;
  private static final int PAGES_MAX = 2000;

  /** Without the top plan, a request that reaches into the last 15 minutes is refused. */
  private static final Duration EMBARGO = Duration.ofMinutes(16);

  /** Actions are listed by the day they are processed, which for a dividend is its pay day. */
  private static final int PROCESSING_DAYS_MAX = 120;

  /** Actions are sometimes listed late, so each fetch looks back over this many days again. */
  private static final int LATE_DAYS_MAX = 30;

  /** A snapshot has one time, so it leaves out trades that are this much older than its latest. */
  private static final Duration TRADE_AGE_MAX = Duration.ofMinutes(5);

  private final AlpacaAccess access;
  private final ProviderClient client;
  private final WallClock clock;

  private interface Paged {
    @Nullable String nextPageToken();
  }

  private record Bar(@Nullable Instant t, @Nullable Double c) {}

  private record BarPage(
      @Nullable Map<String, List<Bar>> bars,
      @Nullable String message,
      @Nullable String nextPageToken)
      implements Paged {}

  private record ActionPage(
      @Nullable Map<String, List<AlpacaActions.Entry>> corporateActions,
      @Nullable String message,
      @Nullable String nextPageToken)
      implements Paged {}

  private record Trade(@Nullable Instant t, @Nullable BigDecimal p) {}

  private record Snapshot(@JsonProperty("latestTrade") @Nullable Trade latestTrade) {}

  private record Priced(String symbol, Instant at, BigDecimal price) {}

  Alpaca(ProviderProperties properties, WallClock clock) {
    this.access = properties.alpaca();
    this.clock = clock;
    var headers =
        Map.of(
            "APCA-API-KEY-ID", requireNonNull(access.keyId()).strip(),
            "APCA-API-SECRET-KEY", requireNonNull(access.secret()).strip());
    var quota = new Quota(access.requestsPerMinute(), Duration.ofMinutes(1));
    this.client = new ProviderClient("Alpaca", headers, quota, properties, clock);
  }

  @Override
  public String name() {
    return "alpaca";
  }

  @Override
  public PriceDelivery fetch(List<String> symbols, LocalDate from, LocalDate through) {
    var delivery = new PriceDeliveryBuilder();
    Instant end = through.atTime(LocalTime.MAX).atZone(TradingCalendar.ZONE).toInstant();
    Instant allowed = clock.instant().minus(EMBARGO);
    for (Map<String, String> ours : chunks(symbols)) {
      // Actions first: closes must not arrive without the split that explains them.
      fetchActions(ours, from, through, delivery);
      fetchBars(ours, from, end.isAfter(allowed) ? allowed : end, delivery);
    }
    return delivery.build();
  }

  Optional<PricesObserved> snapshot(List<String> symbols, String feed) {
    List<Priced> trades = new ArrayList<>();
    for (Map<String, String> ours : chunks(symbols)) {
      URI uri = request("/v2/stocks/snapshots", ours).queryParam("feed", feed).build().toUri();
      Map<String, Snapshot> snapshots = client.json(uri, new TypeReference<>() {});
      ours.forEach(
          (theirs, symbol) -> {
            Snapshot snapshot = snapshots.get(theirs);
            Trade trade = snapshot == null ? null : snapshot.latestTrade();
            if (trade != null && trade.t() != null && trade.p() != null && trade.p().signum() > 0) {
              trades.add(new Priced(symbol, trade.t(), trade.p()));
            }
          });
    }
    return trades.stream()
        .map(Priced::at)
        .max(Comparator.naturalOrder())
        .map(latest -> observed(trades, latest));
  }

  private PricesObserved observed(List<Priced> trades, Instant latest) {
    Map<String, BigDecimal> prices = new HashMap<>();
    for (Priced trade : trades) {
      if (!trade.at().isBefore(latest.minus(TRADE_AGE_MAX))) {
        prices.put(trade.symbol(), trade.price());
      }
    }
    return new PricesObserved(name(), latest, prices);
  }

  private void fetchBars(
      Map<String, String> ours, LocalDate from, Instant end, PriceDeliveryBuilder delivery) {
    var request =
        request("/v2/stocks/bars", ours)
            .queryParam("timeframe", "1Day")
            .queryParam("start", from)
            .queryParam("end", end.truncatedTo(ChronoUnit.SECONDS))
            .queryParam("adjustment", "raw")
            .queryParam("feed", access.feed())
            .queryParam("limit", 10_000);
    forEachPage(
        request,
        new TypeReference<BarPage>() {},
        page -> {
          Map<String, List<Bar>> bars = content(page.bars(), page.message());
          ours.forEach((theirs, symbol) -> addBars(symbol, bars.get(theirs), delivery));
        });
  }

  private static void addBars(
      String symbol, @Nullable List<Bar> bars, PriceDeliveryBuilder delivery) {
    for (Bar bar : bars == null ? List.<Bar>of() : bars) {
      if (bar == null || bar.t() == null) {
        throw new Failure("Alpaca sent a bar of " + symbol + " without a time.");
      }
      delivery.close(symbol, LocalDate.ofInstant(bar.t(), TradingCalendar.ZONE), bar.c());
    }
  }

  private void fetchActions(
      Map<String, String> ours, LocalDate from, LocalDate through, PriceDeliveryBuilder delivery) {
    var request =
        request("/v1/corporate-actions", ours)
            .queryParam("start", from.minusDays(LATE_DAYS_MAX))
            .queryParam("end", through.plusDays(PROCESSING_DAYS_MAX))
            .queryParam("limit", 1000);
    var actions = new AlpacaActions(ours, delivery);
    forEachPage(
        request,
        new TypeReference<ActionPage>() {},
        page -> content(page.corporateActions(), page.message()).forEach(actions::add));
    actions.finish();
  }

  private static <T> Map<String, T> content(
      @Nullable Map<String, T> content, @Nullable String message) {
    if (content == null && message != null) {
      throw new Failure("Alpaca answered 200 with an error: " + ProviderClient.printable(message));
    }
    return content == null ? Map.of() : content;
  }

  /** A short page need not be the last; only a missing token says so. */
  private <P extends Paged> void forEachPage(
      UriComponentsBuilder request, TypeReference<P> type, Consumer<P> reader) {
    String token = null;
    for (int pages = 0; pages < PAGES_MAX; pages++) {
      var uri = request.cloneBuilder();
      if (token != null) {
        // As a variable it is encoded in full: tokens are Base64, and a bare + reads as a space.
        uri.queryParam("page_token", "{token}").uriVariables(Map.of("token", token));
      }
      P page = client.json(uri.encode().build().toUri(), type);
      reader.accept(page);
      String next = page.nextPageToken();
      if (next == null || next.isEmpty()) {
        return;
      }
      if (next.equals(token)) {
        break;
      }
      token = next;
    }
    throw new Failure("Alpaca's pages do not end.");
  }

  private UriComponentsBuilder request(String path, Map<String, String> ours) {
    return UriComponentsBuilder.fromUri(access.url())
        .path(path)
        .queryParam("symbols", String.join(",", ours.keySet()));
  }

  /** Our symbols by Alpaca's, which marks a share class with a dot and refuses other forms. */
  private static List<Map<String, String>> chunks(List<String> symbols) {
    List<Map<String, String>> chunks = new ArrayList<>();
    int count = 0;
    for (String symbol : symbols) {
      String theirs = Instruments.spelled(symbol, '.');
      if (theirs.matches("[A-Z][A-Z0-9.]*")) {
        if (count++ % SYMBOLS_PER_REQUEST == 0) {
          chunks.add(new LinkedHashMap<>());
        }
        chunks.get(chunks.size() - 1).put(theirs, symbol);
      }
    }
    return chunks;
  }
}
