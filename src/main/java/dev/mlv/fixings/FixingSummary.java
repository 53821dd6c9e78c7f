package dev.mlv.fixings;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mlv.index.Anchor;
import dev.mlv.market.AssetClass;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;

/**
 * All that is published about a fixing, short of its basket.
 *
 * @param price of one coin, in dollars
 * @param observedAt the market's close on that date
 * @param weightsDate when the weights were estimated: earlier than the date if they are reused
 * @param fairValues the members whose price two operators set
 * @param missingWeight the share of the basket whose close was carried forward or held for review
 * @param correction the log return, beside the basket's, that takes out false moves of earlier days
 * @param marketVersion the version of the stored prices that it was computed from
 */
public record FixingSummary(
    LocalDate date,
    BigDecimal price,
    int members,
    Instant observedAt,
    Anchor anchor,
    @JsonIgnore BudgetCourse course,
    int windowDays,
    LocalDate weightsDate,
    List<String> fairValues,
    BigDecimal missingWeight,
    BigDecimal correction,
    long marketVersion,
    String inputsHash) {
  public FixingSummary {
    fairValues = List.copyOf(fairValues);
  }

  /** Those that the weights were estimated under. */
  @JsonProperty
  public SortedMap<AssetClass, BigDecimal> budgets() {
    return course.inForce().shares();
  }

  @JsonProperty
  public boolean weightsReused() {
    return weightsDate.isBefore(date);
  }
}
