package dev.mlv.prices.providers;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mlv.common.Failure;
import dev.mlv.database.WallClock;
import dev.mlv.instruments.Instruments;
import dev.mlv.market.CorporateAction.Dividend;
import dev.mlv.prices.providers.ProviderClient.Quota;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.core.type.TypeReference;

/** Tiingo's end-of-day prices, which carry each day's dividend and split. */
final class Tiingo implements Provider {
  /** From this many symbols on, one request for the whole market spares the quota. */
  private static final int BULK_SYMBOLS_MIN = 3;

  private static final TypeReference<List<Row>> ROWS = new TypeReference<>() {};

  private final URI url;
  private final ProviderClient client;

  private record Row(
      @Nullable String ticker,
      @Nullable String date,
      @Nullable Double close,
      @JsonProperty("divCash") @Nullable BigDecimal divCash,
      @JsonProperty("splitFactor") @Nullable BigDecimal splitFactor) {

    /** The time of day is always midnight UTC, and means nothing. */
    LocalDate day() {
      String text = String.valueOf(date);
      try {
        return LocalDate.parse(text.substring(0, Math.min(text.length(), 10)));
      } catch (DateTimeParseException e) {
        throw new Failure("Tiingo sent the date '" + ProviderClient.printable(text) + "'.", e);
      }
    }
  }

  Tiingo(URI url, ProviderClient client) {
    this.url = url;
    this.client = client;
  }

  /** The client for all of Tiingo's endpoints, which share one key and one quota. */
  static ProviderClient client(ProviderProperties properties, WallClock clock) {
    var access = properties.tiingo();
    var headers = Map.of("Authorization", "Token " + requireNonNull(access.token()).strip());
    var quota = new Quota(access.requestsPerHour(), Duration.ofHours(1));
    return new ProviderClient("Tiingo", headers, quota, properties, clock);
  }

  @Override
  public String name() {
    return "tiingo";
  }

  @Override
  public PriceDelivery fetch(List<String> symbols, LocalDate from, LocalDate through) {
    var delivery = new PriceDeliveryBuilder();
    boolean bulk = from.equals(through) && symbols.size() >= BULK_SYMBOLS_MIN;
    for (String symbol : bulk ? fetchLatest(symbols, from, delivery) : symbols) {
      try {
        fetchOne(symbol, from, through, delivery);
      } catch (Failure e) {
        // The closes fetched so far used up quota, so they are kept.
        delivery.fault(e.getMessage());
        break;
      }
    }
    return delivery.build();
  }

  /** Returns the symbols whose latest day is already a later one. */
  private List<String> fetchLatest(
      List<String> symbols, LocalDate date, PriceDeliveryBuilder delivery) {
    URI uri = UriComponentsBuilder.fromUri(url).path("/tiingo/daily/prices").build().toUri();
    Map<String, Row> rows = new HashMap<>();
    for (Row row : client.json(uri, ROWS)) {
      if (row != null && row.ticker() != null) {
        rows.put(row.ticker().toUpperCase(Locale.ROOT), row);
      }
    }
    List<String> passed = new ArrayList<>();
    for (String symbol : symbols) {
      Row row = rows.get(ticker(symbol));
      if (row != null && row.day().equals(date)) {
        add(symbol, row, delivery);
      } else if (row != null && row.day().isAfter(date)) {
        passed.add(symbol);
      }
    }
    return passed;
  }

  private void fetchOne(
      String symbol, LocalDate from, LocalDate through, PriceDeliveryBuilder delivery) {
    URI uri =
        UriComponentsBuilder.fromUri(url)
            .path("/tiingo/daily/{ticker}/prices")
            .queryParam("startDate", from)
            .queryParam("endDate", through)
            .queryParam("format", "json")
            .build(ticker(symbol));
    List<Row> rows = client.jsonIfFound(uri, ROWS).orElse(null);
    if (rows == null) {
      delivery.note("Tiingo does not know " + symbol + ".");
      return;
    }
    for (Row row : rows) {
      if (row != null) {
        add(symbol, row, delivery);
      }
    }
  }

  private static void add(String symbol, Row row, PriceDeliveryBuilder delivery) {
    LocalDate date = row.day();
    delivery.close(symbol, date, row.close());
    BigDecimal factor = row.splitFactor();
    if (factor != null && factor.signum() > 0 && factor.compareTo(BigDecimal.ONE) != 0) {
      delivery.split(symbol, date, factor);
    }
    if (row.divCash() != null && row.divCash().signum() > 0) {
      delivery.action(new Dividend(symbol, date, row.divCash()));
    }
  }

  private static String ticker(String symbol) {
    return Instruments.spelled(symbol, '-');
  }
}
