package dev.mlv.prices.providers;

import dev.mlv.common.Refusal;
import dev.mlv.database.WallClock;
import dev.mlv.marketdata.TradingCalendar;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** The providers that are switched on. */
@Component
public class Providers {
  private final List<Provider> all = new ArrayList<>();

  private final @Nullable Alpaca alpaca;
  private final @Nullable String snapshotFeed;

  @Autowired
  Providers(
      ProviderProperties properties, WallClock clock, TradingCalendar calendar, PriceKinds kinds) {
    this(properties, clock, calendar::lastClosedAt, kinds);
  }

  Providers(
      ProviderProperties properties,
      WallClock clock,
      Function<Instant, LocalDate> lastClosedAt,
      ObservationTimes times) {
    var access = properties.alpaca();
    if (isSet(access.keyId()) != isSet(access.secret())) {
      throw Refusal.invalid("Set both MLV_MARKET_ALPACA_KEY_ID and MLV_MARKET_ALPACA_SECRET.");
    }
    alpaca = isSet(access.keyId()) ? new Alpaca(properties, clock) : null;
    snapshotFeed = isSet(access.snapshotFeed()) ? access.snapshotFeed() : null;
    // Of sources that agree the first gives the close, and a currency's should be the ECB's own.
    if (properties.ecb().enabled() || !properties.ecb().currencies().isEmpty()) {
      all.add(new Ecb(properties, clock));
    }
    if (alpaca != null) {
      all.add(alpaca);
    }
    if (isSet(properties.tiingo().token())) {
      ProviderClient client = Tiingo.client(properties, clock);
      all.add(new Tiingo(properties.tiingo().url(), client));
      all.add(new TiingoForex(properties.tiingo().url(), client, times, clock));
    }
    if (isSet(properties.folder())) {
      all.add(new WatchedFolder(Path.of(properties.folder()), clock, lastClosedAt));
    }
  }

  public List<Provider> all() {
    return List.copyOf(all);
  }

  public Provider named(String name) {
    List<String> names = all.stream().map(Provider::name).toList();
    if (!names.contains(name)) {
      String choices = names.isEmpty() ? "there is none" : String.join(", ", names);
      throw Refusal.invalid("provider", "must be one that is configured: " + choices + ".");
    }
    return all.get(names.indexOf(name));
  }

  public boolean hasSnapshots() {
    return alpaca != null && snapshotFeed != null;
  }

  /** The latest trades in these stocks and funds; empty if there are none. */
  public Optional<PricesObserved> snapshot(List<String> symbols) {
    if (alpaca == null || snapshotFeed == null) {
      return Optional.empty();
    }
    return alpaca.snapshot(symbols, snapshotFeed);
  }

  private static boolean isSet(@Nullable String value) {
    return value != null && !value.isBlank();
  }
}
