package dev.mlv.prices;

import static java.util.Objects.requireNonNull;

import dev.mlv.common.Counts;
import dev.mlv.controls.Settings;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.prices.guards.CloseReports;
import dev.mlv.prices.guards.CloseReports.Report;
import dev.mlv.prices.guards.GuardSettings;
import dev.mlv.prices.providers.PriceKind;
import dev.mlv.prices.providers.PriceKinds;
import dev.mlv.prices.providers.Provider;
import dev.mlv.prices.providers.Providers;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Decides when enough of a day's closes have come for it to be collected. */
@Component
class CloseArrivals {
  private static final int SYMBOLS_NAMED_MAX = 10;

  private final CloseReports reports;
  private final Providers providers;
  private final Settings settings;
  private final Clock clock;
  private final PriceKinds kinds;

  CloseArrivals(
      CloseReports reports, Providers providers, Settings settings, Clock clock, PriceKinds kinds) {
    this.reports = reports;
    this.providers = providers;
    this.settings = settings;
    this.clock = clock;
    this.kinds = kinds;
  }

  /** What the day still waits for, such as "closes from tiingo"; empty if nothing. */
  Optional<String> waitingFor(MarketSnapshot known, LocalDate date) {
    Day day = on(known, date);
    Optional<Instant> first = day.firstArrival();
    if (first.isEmpty()) {
      return day.isHolidayForAll() ? Optional.empty() : Optional.of("its first close");
    }
    Instant deadline = first.get().plus(patience());
    return clock.instant().isBefore(deadline)
        ? day.lacks().map(what -> what + ", until " + deadline)
        : Optional.empty();
  }

  Duration patience() {
    return Duration.ofMinutes(settings.get(GuardSettings.WAIT_MINUTES));
  }

  Day on(MarketSnapshot known, LocalDate date) {
    return new Day(known, date);
  }

  /** Who has sent what for one day. */
  final class Day {
    private final MarketSnapshot known;
    private final LocalDate date;
    private final Map<Integer, List<Report>> reported;
    private final Set<String> finished;

    /** The members that have traded lately. A day does not wait for one that is long halted. */
    private final List<Integer> trading;

    /** Those of them whose market is open, with the kind of close that each has. */
    private final Map<Integer, PriceKind> expected = new HashMap<>();

    private Day(MarketSnapshot known, LocalDate date) {
      this.known = known;
      this.date = date;
      this.reported = reports.on(date);
      this.finished = reports.finishedSources(date);
      this.trading =
          Arrays.stream(known.instruments().members(date))
              .filter(member -> known.hasTradedLately(member, date))
              .boxed()
              .toList();
      trading.stream()
          .filter(member -> !kinds.isShut(known, member, date))
          .forEach(member -> expected.put(member, kinds.of(known, symbol(member), date)));
    }

    private boolean isHolidayForAll() {
      return expected.isEmpty() && !trading.isEmpty();
    }

    Optional<Instant> firstArrival() {
      return reported.values().stream()
          .flatMap(List::stream)
          .map(Report::receivedAt)
          .min(Comparator.naturalOrder());
    }

    boolean hasReport(int instrument, String source) {
      return reported.getOrDefault(instrument, List.of()).stream()
          .anyMatch(report -> report.source().equals(source));
    }

    boolean isDone(Provider provider) {
      return isDone(provider.name(), provider::serves);
    }

    private boolean isDone(String source, Predicate<PriceKind> serves) {
      return finished.contains(source) || due(serves).allMatch(i -> hasReport(i, source));
    }

    private Stream<Integer> due(Predicate<PriceKind> serves) {
      return expected.keySet().stream().filter(i -> serves.test(requireNonNull(expected.get(i))));
    }

    private Optional<String> lacks() {
      Set<String> posters = new HashSet<>(finished);
      reported.values().forEach(all -> all.forEach(report -> posters.add(report.source())));
      for (Provider provider : providers.all()) {
        if (!isDone(provider)) {
          return Optional.of("closes from " + provider.name());
        }
        posters.remove(provider.name());
      }
      posters.removeIf(poster -> !isDone(poster, kind -> !isProvided(kind)));
      Set<String> missing = new TreeSet<>();
      due(kind -> !isProvided(kind))
          .filter(i -> !reported.containsKey(i))
          .forEach(i -> missing.add(symbol(i)));
      if (posters.isEmpty() && !missing.isEmpty()) {
        String some = String.join(", ", missing.stream().limit(SYMBOLS_NAMED_MAX).toList());
        return Optional.of(Counts.of(missing.size(), "more close") + " (" + some + ")");
      }
      int sourcesMin = settings.get(GuardSettings.SOURCES_MIN);
      long asked =
          providers.all().stream()
              .filter(provider -> due(provider::serves).findAny().isPresent())
              .count();
      return sourcesMin > Math.max(1, asked + posters.size())
          ? Optional.of("closes from " + sourcesMin + " sources")
          : Optional.empty();
    }

    private boolean isProvided(PriceKind kind) {
      return providers.all().stream().anyMatch(provider -> provider.serves(kind));
    }

    private String symbol(int instrument) {
      return known.instruments().symbol(instrument, date);
    }
  }
}
