package dev.mlv.prices.providers;

import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import dev.mlv.database.WallClock;
import dev.mlv.market.FileContents;
import dev.mlv.market.InputFile;
import dev.mlv.market.PriceFiles;
import dev.mlv.market.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A folder into which some other program drops files. It is only ever read, so it may be mounted
 * read-only and shared by replicas. A bad file is reported, and does not hold up the others.
 */
final class WatchedFolder implements Provider {
  private static final int FILES_MAX = 20_000;

  /** A file that changed more recently may be half written, and its last price cut short. */
  private static final Duration SETTLING = Duration.ofSeconds(10);

  private static final Pattern UNFINISHED =
      Pattern.compile("([.~].*)|(.*\\.(tmp|part|partial|crdownload))");

  private final Path folder;
  private final WallClock clock;
  private final Function<Instant, LocalDate> lastClosedAt;

  private record Dropped(Path path, String name, Instant written) {
    boolean holdsDividends() {
      return name.contains("dividend");
    }

    boolean holdsSplits() {
      return name.startsWith("split");
    }

    boolean holdsPrices() {
      return !holdsDividends() && !holdsSplits();
    }
  }

  WatchedFolder(Path folder, WallClock clock, Function<Instant, LocalDate> lastClosedAt) {
    this.folder = folder;
    this.clock = clock;
    this.lastClosedAt = lastClosedAt;
  }

  @Override
  public String name() {
    return "folder";
  }

  @Override
  public boolean serves(PriceKind kind) {
    return true;
  }

  @Override
  public boolean isMetered() {
    return false;
  }

  /** Gives all that the files hold, the newest file last, so that it corrects the others. */
  @Override
  public PriceDelivery fetch(List<String> symbols, LocalDate from, LocalDate through) {
    // A file cannot hold the closes of a day after it was written, so old ones stay unopened.
    Instant earliest = from.minusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC);
    Instant settled = clock.instant().minus(SETTLING);
    var delivery = new PriceDeliveryBuilder();
    for (Dropped file : files()) {
      if (file.written().isAfter(settled)
          || (file.holdsPrices() && file.written().isBefore(earliest))) {
        continue;
      }
      try {
        // A download made during trading has a row for that day, which is not its close.
        delivery.addFiles(read(file), lastClosedAt.apply(file.written()));
      } catch (Refusal e) {
        delivery.fault(e.getMessage());
      }
    }
    return delivery.build();
  }

  private static FileContents read(Dropped file) {
    List<InputFile> it = List.of(InputFile.of(file.path()));
    List<InputFile> none = List.of();
    return PriceFiles.contents(
        file.holdsPrices() ? it : none,
        file.holdsDividends() ? it : none,
        file.holdsSplits() ? it : none,
        ReadOptions.DEFAULT,
        warning -> {});
  }

  private List<Dropped> files() {
    try (Stream<Path> listing = Files.list(folder)) {
      List<Path> paths = listing.filter(Files::isRegularFile).limit(FILES_MAX + 1).toList();
      if (paths.size() > FILES_MAX) {
        throw new Failure("The watched folder holds more than " + FILES_MAX + " files.");
      }
      return paths.stream()
          .map(WatchedFolder::dropped)
          .filter(file -> !UNFINISHED.matcher(file.name()).matches())
          .sorted(Comparator.comparing(Dropped::written).thenComparing(Dropped::name))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new Failure("The watched folder " + folder + " cannot be read.", e);
    }
  }

  private static Dropped dropped(Path path) {
    String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
    return new Dropped(path, name, Instant.ofEpochMilli(path.toFile().lastModified()));
  }
}
