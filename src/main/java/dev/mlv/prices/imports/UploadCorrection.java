package dev.mlv.prices.imports;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.mlv.common.Asset;
import dev.mlv.common.Refusal;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.ActionTerms;
import dev.mlv.market.PriceDecimals;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The closes, actions, terms and new histories of an upload that could move money. */
record UploadCorrection(
    List<Close> closes,
    List<ActionTerms> actions,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<NewTerms> terms,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<NewHistory> histories) {
  static final UploadCorrection NONE =
      new UploadCorrection(List.of(), List.of(), List.of(), List.of());

  /** The request names each one, and somebody has to read it. */
  private static final int SIZE_MAX = 1000;

  /** {@code replaced} is the stored close or fair value, if there is one. */
  record Close(
      int instrument,
      String symbol,
      LocalDate date,
      BigDecimal price,
      @Nullable BigDecimal replaced) {
    /** One that replaces nothing has nothing to be checked against, and counts as the largest. */
    private double change() {
      return replaced == null
          ? Double.POSITIVE_INFINITY
          : Math.abs(Math.log(price.doubleValue() / replaced.doubleValue()));
    }

    private String describe() {
      String before = replaced == null ? "none" : "$" + replaced.toPlainString();
      return "%s on %s from %s to $%s".formatted(symbol, date, before, price.toPlainString());
    }
  }

  /**
   * Takes them out of the draft. What stays is new history, by which nothing has been valued or is
   * owed.
   *
   * @param baseDate the day of the first fixing
   * @param delivered the symbols of the upload
   * @param basket the members of the latest fixing
   */
  static UploadCorrection takeFrom(
      MarketDraft draft,
      LocalDate baseDate,
      List<String> delivered,
      List<NewTerms> terms,
      Set<Asset> basket) {
    MarketSnapshot known = draft.base();
    Map<Integer, LocalDate> firstPriced = new HashMap<>();
    // Spun-off shares are held from their first price on, and that price also adjusts the parent's.
    Set<Integer> spunOff =
        known
            .actions()
            .between(baseDate, LocalDate.MAX)
            .map(RecordedAction::newInstrument)
            .collect(Collectors.toSet());
    List<Close> closes = new ArrayList<>();
    draft.removeCloses(
        (date, instrument, close) -> {
          if (instrument >= known.instruments().count()) {
            return false;
          }
          BigDecimal stored = known.storedPrice(instrument, date);
          int day = known.closes().day(date);
          boolean isHeld = day >= 0 && known.closes().isHeld(day, instrument);
          boolean fillsGap =
              !date.isBefore(baseDate)
                  && date.isAfter(
                      firstPriced.computeIfAbsent(instrument, known.closes()::firstPriced));

          if (stored == null && !isHeld && !fillsGap && !spunOff.contains(instrument)) {
            return false;
          }
          String symbol = known.instruments().label(instrument, date);
          closes.add(new Close(instrument, symbol, date, PriceDecimals.decimal(close), stored));
          checkSize(closes.size());
          return true;
        });
    List<RecordedAction> owed =
        draft.change().actions().stream().filter(one -> mayBeOwed(one, known, baseDate)).toList();
    checkSize(closes.size() + owed.size() + terms.size());
    draft.change().actions().removeAll(owed);
    // The approver sees each history under the terms that it will have, so these go last.
    List<NewHistory> histories = NewHistory.holdBack(draft, delivered, basket);
    draft.change().terms().clear();
    return new UploadCorrection(
        closes, owed.stream().map(one -> ActionTerms.of(one.action())).toList(), terms, histories);
  }

  /**
   * An action can be owed only if it goes ex after the base date or, for a new instrument, after
   * the last collected day.
   */
  private static boolean mayBeOwed(
      RecordedAction recorded, MarketSnapshot known, LocalDate baseDate) {
    boolean isNew = recorded.instrument() >= known.instruments().count();
    LocalDate unheldThrough = isNew ? known.lastDate().orElse(baseDate) : baseDate;
    return recorded.action().exDate().isAfter(unheldThrough);
  }

  private static void checkSize(int size) {
    if (size > SIZE_MAX) {
      throw Refusal.tooLarge(
          "The files hold more than %d corrected closes, dividends, splits and terms that a second administrator must approve. Upload fewer days or symbols at a time."
              .formatted(SIZE_MAX));
    }
  }

  int size() {
    return closes.size() + actions.size() + terms.size();
  }

  boolean isEmpty() {
    return size() == 0 && histories.isEmpty();
  }

  /**
   * Describes every change for the approver. The largest changes come first, so that a long list
   * cannot hide them.
   */
  String describe() {
    List<String> sentences = new ArrayList<>();
    actions.forEach(action -> sentences.add("Record the " + action.describe() + "."));
    if (!terms.isEmpty()) {
      sentences.add(
          terms.stream()
              .map(NewTerms::describe)
              .collect(Collectors.joining("; ", "Change the terms of ", ".")));
    }
    if (!closes.isEmpty()) {
      sentences.add(
          closes.stream()
              .sorted(Comparator.comparingDouble(Close::change).reversed())
              .map(Close::describe)
              .collect(
                  Collectors.joining("; ", "Correct these closes, largest change first: ", ".")));
    }
    if (!histories.isEmpty()) {
      sentences.add(
          histories.stream()
              .map(NewHistory::describe)
              .collect(Collectors.joining("; ", "Confirm the uploaded history of ", ".")));
    }
    return String.join(" ", sentences);
  }
}
