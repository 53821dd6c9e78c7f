package dev.mlv.research.report;

import dev.mlv.common.Coded;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * Series over one horizontal axis. Start with {@link #of} and add to it; each step gives a new
 * chart.
 *
 * @param level a value to mark with a dashed line, such as the point where cover is lost
 */
public record Chart(
    String title,
    String caption,
    Kind kind,
    Axis x,
    Unit y,
    List<Series> series,
    @Nullable Double level)
    implements Section {
  /** More digits than a screen can show, and few enough to keep the page small. */
  private static final MathContext PLOTTED = new MathContext(6);

  /** How the series are drawn. */
  public enum Kind implements Coded {
    LINES,
    /** Areas on top of each other, the first at the bottom. */
    STACKED,
    /** Bars from zero, side by side. */
    BARS
  }

  /** Ascending positions: numbers in a unit, places in a list of names, or else days since 1970. */
  public record Axis(@Nullable Unit unit, @Nullable List<String> names, List<Double> values) {
    public static Axis dates(List<LocalDate> dates) {
      return new Axis(null, null, dates.stream().map(date -> (double) date.toEpochDay()).toList());
    }

    public static Axis numbers(Unit unit, double... values) {
      return new Axis(unit, null, Arrays.stream(values).boxed().toList());
    }

    public static Axis names(List<String> names) {
      return new Axis(
          null, names, IntStream.range(0, names.size()).asDoubleStream().boxed().toList());
    }
  }

  /** One value for each position of the axis. A muted series is context, and is drawn in grey. */
  public record Series(String name, boolean muted, List<@Nullable BigDecimal> values) {}

  public static Chart of(String title, String caption, Kind kind, Axis x, Unit y) {
    return new Chart(title, caption, kind, x, y, List.of(), null);
  }

  /** Adds a series in the next colour. NaN leaves a gap. */
  public Chart with(String name, double[] values) {
    return with(name, false, values);
  }

  /** Adds a series in grey. */
  public Chart withContext(String name, double[] values) {
    return with(name, true, values);
  }

  public Chart withLevel(double value) {
    return new Chart(title, caption, kind, x, y, series, value);
  }

  /** What the page's script draws from. */
  public String toJson() {
    return JsonMapper.shared().writeValueAsString(this);
  }

  private Chart with(String name, boolean muted, double[] values) {
    if (values.length != x.values().size()) {
      throw new IllegalArgumentException(name + " does not have one value for each position.");
    }
    List<@Nullable BigDecimal> plotted = new ArrayList<>();
    for (double value : values) {
      plotted.add(Double.isFinite(value) ? new BigDecimal(value, PLOTTED) : null);
    }
    List<Series> all = new ArrayList<>(series);
    all.add(new Series(name, muted, plotted));
    return new Chart(title, caption, kind, x, y, List.copyOf(all), level);
  }
}
