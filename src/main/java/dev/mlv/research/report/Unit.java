package dev.mlv.research.report;

import java.util.Locale;

/**
 * How a quantity is written, on an axis or in a table.
 *
 * @param label the axis' title
 * @param scale what a value is multiplied by before it is written
 */
public record Unit(String label, String suffix, double scale, int decimals) {
  public static Unit number(String label, int decimals) {
    return new Unit(label, "", 1, decimals);
  }

  /** For fractions: 0.05 is written as 5%. */
  public static Unit percent(String label, int decimals) {
    return new Unit(label, "%", 100, decimals);
  }

  /** A value that is not defined, such as a ratio to zero, is written as n/a. */
  public String format(double value) {
    if (!Double.isFinite(value)) {
      return "n/a";
    }
    String digits = String.format(Locale.ROOT, "%." + decimals + "f", Math.abs(value * scale));
    boolean negative = value < 0 && Double.parseDouble(digits) > 0;
    return (negative ? "-" : "") + digits + suffix;
  }
}
