package dev.mlv.research;

import dev.mlv.index.IndexPath.Point;
import dev.mlv.portfolio.Strategy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * One strategy, started afresh on many dates. A single long run hides the danger of a bad start,
 * since early gains cushion every later loss.
 */
record Launches(Strategy strategy, List<Launch> all) {
  record Launch(LocalDate date, double lowestCover, double finalCover) {}

  static Launches run(
      Backtest backtest, LaunchSchedule schedule, List<Point> path, Runnable afterEach) {
    List<Launch> all = new ArrayList<>();
    for (int launch = 0; launch < schedule.count(path.size()); launch++) {
      int start = launch * schedule.every();
      Outcome outcome = backtest.run(path.subList(start, start + schedule.length() + 1));
      all.add(new Launch(path.get(start).date(), outcome.lowestCover(), outcome.finalCover()));
      afterEach.run();
    }
    return new Launches(backtest.strategy(), List.copyOf(all));
  }

  long fellShort() {
    return all.stream().filter(launch -> launch.lowestCover() < 1).count();
  }

  double worstCover() {
    return all.stream().mapToDouble(Launch::lowestCover).min().orElseThrow();
  }
}
