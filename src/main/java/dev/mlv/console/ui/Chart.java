package dev.mlv.console.ui;

import dev.mlv.common.Currency;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Lines over trading days. The browser draws it from {@link #json()}. */
public record Chart(String title, Unit unit, List<LocalDate> dates, List<Line> lines)
    implements Block {
  /** How the vertical axis writes a value: times the scale, between the prefix and the suffix. */
  public record Unit(String prefix, String suffix, int scale) {
    public static final Unit DOLLARS = of(Currency.USD);
    public static final Unit MLV = new Unit("", " MLV", 1);
    public static final Unit RATIO = new Unit("", "%", 100);

    public static Unit of(Currency currency) {
      return new Unit(Cell.symbol(currency), "", 1);
    }
  }

  /** One value for each date, or null for a gap. A guide is a level to compare with. */
  public record Line(String label, List<@Nullable Float> values, boolean guide) {}

  /** A chart without lines yet, over rows that run from the oldest. */
  public static <T> Builder<T> over(
      String title, Unit unit, List<T> rows, Function<T, LocalDate> date) {
    return new Builder<>(
        new Chart(title, unit, rows.stream().map(date).toList(), new ArrayList<>()), rows);
  }

  public String json() {
    return JsonMapper.shared().writeValueAsString(this);
  }

  /** Reads each line from the rows. */
  public record Builder<T>(Chart chart, List<T> rows) {
    public Builder<T> line(String label, Function<T, @Nullable Number> value) {
      List<@Nullable Float> values = new ArrayList<>();
      for (T row : rows) {
        Number number = value.apply(row);
        values.add(number == null ? null : number.floatValue());
      }
      chart.lines().add(new Line(label, values, false));
      return this;
    }

    public Builder<T> guide(String label, Number level) {
      chart
          .lines()
          .add(new Line(label, Collections.nCopies(rows.size(), level.floatValue()), true));
      return this;
    }
  }
}
