package dev.mlv.prices.providers;

import dev.mlv.common.Refusal;
import dev.mlv.database.WallClock;
import dev.mlv.marketdata.TradingCalendar;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** The providers that are switched on, and which symbols each is asked for. */
@Component
public class Providers {
  private final List<Provider> all = new ArrayList<>();
  private final Set<String> currencies;
  private final @Nullable Alpaca alpaca;
  private final @Nullable String snapshotFeed;

  @Autowired
  Providers(ProviderProperties properties, WallClock clock, TradingCalendar calendar) {
    this(properties, clock, calendar::lastClosedAt);
  }

  Providers(
      ProviderProperties properties, WallClock clock, Function<Instant, LocalDate> lastClosedAt) {
    var access = properties.alpaca();
    if (isSet(access.keyId()) != isSet(access.secret())) {
      throw Refusal.invalid("Set both MLV_MARKET_ALPACA_KEY_ID and MLV_MARKET_ALPACA_SECRET.");
    }
    alpaca = isSet(access.keyId()) ? new Alpaca(properties, clock) : null;
    snapshotFeed = isSet(access.snapshotFeed()) ? access.snapshotFeed() : null;
    currencies =
        properties.ecb().currencies().stream()
            .map(code -> code.strip().toUpperCase(Locale.ROOT))
            .collect(Collectors.toSet());
    if (alpaca != null) {
      all.add(alpaca);
    }
    if (isSet(properties.tiingo().token())) {
      all.add(new Tiingo(properties, clock));
    }
    if (!currencies.isEmpty()) {
      all.add(new Ecb(properties, clock));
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

  public boolean serves(Provider provider, String symbol) {
    return provider instanceof WatchedFolder || (provider instanceof Ecb) == isCurrency(symbol);
  }

  /** Whether the ECB is asked for it. */
  public boolean isCurrency(String symbol) {
    return currencies.contains(symbol);
  }

  public boolean hasSnapshots() {
    return alpaca != null && snapshotFeed != null;
  }

  /** The latest trades in those of the symbols that are stocks; empty if there are none. */
  public Optional<PricesObserved> snapshot(List<String> symbols) {
    if (alpaca == null || snapshotFeed == null) {
      return Optional.empty();
    }
    return alpaca.snapshot(
        symbols.stream().filter(symbol -> !isCurrency(symbol)).toList(), snapshotFeed);
  }

  private static boolean isSet(@Nullable String value) {
    return value != null && !value.isBlank();
  }
}
