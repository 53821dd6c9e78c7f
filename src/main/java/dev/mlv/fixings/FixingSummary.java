package dev.mlv.fixings;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mlv.index.Anchor;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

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

  @JsonProperty
  public boolean weightsReused() {
    return weightsDate.isBefore(date);
  }
}
