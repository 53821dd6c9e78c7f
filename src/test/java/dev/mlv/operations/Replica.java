package dev.mlv.operations;

import dev.mlv.Launcher;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.Replay;
import dev.mlv.market.SyntheticMarket;
import dev.mlv.marketdata.TradingCalendar;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;

/**
 * One replica for {@link CrashIT}: the real service, jobs and all, on a replayed market and the
 * test's clock. Its arguments are settings, as {@code name=value}.
 */
final class Replica {
  static final int BASE_DAY = 520;
  static final PriceHistory MARKET =
      SyntheticMarket.generate(5, 20, LocalDate.of(2015, 1, 5), BASE_DAY + 2_000);
  static final LocalDate BASE = MARKET.dates().get(BASE_DAY);
  static final Instant MORNING = BASE.atTime(6, 0).atZone(TradingCalendar.ZONE).toInstant();

  private Replica() {}

  public static void main(String[] args) {
    var clock = new SharedClock(Path.of(System.getProperty("clock")));
    var launcher = new Launcher().bean(Clock.class, clock).bean(Replay.class, new Replay(MARKET));
    for (String setting : args) {
      launcher.set(
          setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
    }
    launcher.start();
  }
}
