package dev.mlv.distribution;

import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** The fractions of a distribution that go to each party. They sum to 1. */
record SplitFractions(BigDecimal portfolio, BigDecimal holders, BigDecimal operator) {
  private static final Pattern SEPARATOR = Pattern.compile("\\s*[,/;]\\s*|\\s+");
  private static final int PLACES_MAX = 6;

  /** All three are one setting, so that no change can leave them summing to anything else. */
  static SplitFractions parse(String text) {
    List<BigDecimal> parts =
        SEPARATOR
            .splitAsStream(text.strip())
            .map(part -> Fields.decimal("value", part, PLACES_MAX))
            .toList();
    if (parts.size() != 3
        || parts.stream().anyMatch(part -> part.signum() < 0)
        || parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add).compareTo(BigDecimal.ONE) != 0) {
      throw Refusal.invalid(
          "value",
          "must be three fractions that sum to 1, for the portfolio, holders and the operator,"
              + " such as 0.2,0.7,0.1.");
    }
    return new SplitFractions(parts.get(0), parts.get(1), parts.get(2));
  }

  /** The fraction that is paid in new coins. */
  BigDecimal paid() {
    return holders.add(operator);
  }
}
