package dev.mlv.prices.imports;

import dev.mlv.common.Counts;
import dev.mlv.instruments.Instruments;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.ActionTerms;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.Dividend;
import dev.mlv.market.CorporateAction.Split;
import dev.mlv.market.PriceDecimals;
import dev.mlv.market.PriceSeries;
import dev.mlv.marketdata.CloseBatch;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketDraft;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.prices.announcements.ActionRecorder;
import dev.mlv.prices.announcements.ActionRecorder.Outcome;
import dev.mlv.prices.providers.PriceDelivery;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lays a delivery of history over the stored market, in a draft, and keeps count. Used once. */
final class HistoryMerge {
  /** Undoing a split can change a close in its last digits. That is no correction. */
  private static final double SAME_CLOSE = 1e-12;

  private static final int SYMBOLS_NAMED_MAX = 10;

  /** What is done with the closes of one date. */
  enum Fate {
    STORED(""),
    GUARDED(""),
    UNWANTED(""),
    DELISTED(
        "come after their stock left the market. If its symbol is now another company's, add that as a member first"),
    NOT_CLOSED("have not closed yet"),
    NO_TRADING("are not trading days"),
    TOO_FAR_AHEAD("lie too far beyond the last collected one");

    private final String why;

    Fate(String why) {
      this.why = why;
    }
  }

  private final MarketDraft draft;
  private final Function<LocalDate, Fate> fates;
  private final boolean asMembers;
  private final Map<Integer, Day> days = new HashMap<>();
  private final NavigableMap<LocalDate, Map<String, Double>> guarded = new TreeMap<>();
  private final Map<Fate, Long> notStored = new EnumMap<>(Fate.class);
  private final BitSet changed = new BitSet();
  private final List<String> warnings = new ArrayList<>();
  private long added;
  private long corrected;
  private long unchanged;

  /** {@code asMembers} says whether symbols that are new become members. */
  HistoryMerge(MarketDraft draft, Function<LocalDate, Fate> fates, boolean asMembers) {
    this.draft = draft;
    this.fates = fates;
    this.asMembers = asMembers;
  }

  /** Later actions than {@code actionsThrough} are left out, but still explain adjusted closes. */
  void merge(String source, PriceDelivery delivery, LocalDate actionsThrough) {
    Map<String, List<Split>> splits = new HashMap<>();
    for (CorporateAction action : delivery.actions()) {
      if (action instanceof Split split) {
        splits.computeIfAbsent(split.symbol(), unused -> new ArrayList<>()).add(split);
      }
    }
    Map<String, RawCloses> bases = new HashMap<>();
    Map<String, Integer> owners = new HashMap<>();
    for (PriceSeries series : delivery.series()) {
      List<Split> known = storedSplits(series);
      known.addAll(splits.getOrDefault(series.symbol(), List.of()));
      RawCloses raw = new RawCloses(series, known);
      bases.put(series.symbol(), raw);
      addCloses(series, raw);
      owners.put(series.symbol(), find(series));
    }
    List<CorporateAction> due =
        delivery.actions().stream().filter(a -> !a.exDate().isAfter(actionsThrough)).toList();
    addActions(source, due, bases, owners);
    if (due.size() < delivery.actions().size()) {
      warnings.add(
          "Left out %s for going ex after %s."
              .formatted(
                  Counts.of(delivery.actions().size() - due.size(), "corporate action"),
                  actionsThrough));
    }
    notStored.forEach(
        (fate, count) -> {
          if (!fate.why.isEmpty()) {
            warnings.add(
                "Left out %s of days that %s.".formatted(Counts.of(count, "close"), fate.why));
          }
        });
  }

  ImportReport.Counts counts() {
    long toGuard = notStored.getOrDefault(Fate.GUARDED, 0L);
    long others = notStored.values().stream().mapToLong(Long::longValue).sum() - toGuard;
    return new ImportReport.Counts(added, corrected, unchanged, toGuard, others);
  }

  NavigableMap<LocalDate, Map<String, Double>> guarded() {
    return guarded;
  }

  boolean hasChanged(int instrument) {
    return changed.get(instrument);
  }

  List<String> warnings() {
    return warnings;
  }

  /** The first few, for a warning. */
  static String some(Collection<String> symbols) {
    return String.join(", ", symbols.stream().limit(SYMBOLS_NAMED_MAX).toList());
  }

  private List<Split> storedSplits(PriceSeries series) {
    List<Split> splits = new ArrayList<>();
    for (RecordedAction recorded : draft.base().actions().structural(find(series))) {
      if (recorded.action() instanceof Split split) {
        splits.add(split);
      }
    }
    return splits;
  }

  private int find(PriceSeries series) {
    return series.size() == 0
        ? Instruments.UNKNOWN
        : draft.find(series.symbol(), series.date(series.size() - 1));
  }

  private void addCloses(PriceSeries series, RawCloses raw) {
    int instrument = find(series);
    int ownDays = ownDays(series, instrument);
    if (ownDays < series.size()) {
      notStored.merge(Fate.DELISTED, (long) series.size() - ownDays, Long::sum);
    }
    for (int i = 0; i < ownDays; i++) {
      Day day = days.computeIfAbsent(series.epochDay(i), Day::new);
      double close = series.close(i) * raw.factor(series.epochDay(i));
      if (instrument == Instruments.UNKNOWN
          && (day.fate == Fate.STORED || day.fate == Fate.GUARDED)) {
        instrument =
            asMembers
                ? draft.findOrAddMember(series.symbol(), day.date)
                : draft.findOrAdd(series.symbol(), day.date);
      }
      if (day.fate == Fate.STORED) {
        day.store(instrument, close);
        continue;
      }
      notStored.merge(day.fate, 1L, Long::sum);
      if (day.fate == Fate.GUARDED) {
        guarded.computeIfAbsent(day.date, unused -> new HashMap<>()).put(series.symbol(), close);
      }
    }
  }

  /** How many of the series' closes can be the instrument's own. */
  private int ownDays(PriceSeries series, int instrument) {
    MarketSnapshot known = draft.base();
    if (instrument == Instruments.UNKNOWN || instrument >= known.instruments().count()) {
      return series.size();
    }
    LocalDate end = known.instruments().endsOn(instrument);
    int listed =
        end.equals(LocalDate.MAX) ? series.size() : series.indexOnOrBefore(end.minusDays(1)) + 1;
    return listed == series.size() || known.takesCloses(instrument, series.date(listed))
        ? series.size()
        : listed;
  }

  private void addActions(
      String source,
      List<CorporateAction> actions,
      Map<String, RawCloses> bases,
      Map<String, Integer> owners) {
    if (actions.isEmpty()) {
      return;
    }
    ActionRecorder recorder = new ActionRecorder(draft);
    Set<String> unknown = new TreeSet<>();
    for (CorporateAction action :
        actions.stream().sorted(Comparator.comparing(CorporateAction::exDate)).toList()) {
      CorporateAction raw = inSharesOfItsDay(action, bases.get(action.symbol()));
      int owner = owners.getOrDefault(action.symbol(), Instruments.UNKNOWN);
      if (recorder.record(source, underLabelOfItsDay(raw, owner)) == Outcome.UNKNOWN_SYMBOL) {
        unknown.add(action.symbol());
      }
    }
    warnings.addAll(recorder.objections());
    if (!unknown.isEmpty()) {

      warnings.add(
          "The dividends and splits of %s are left out: %s."
              .formatted(Counts.of(unknown.size(), "unknown symbol"), some(unknown)));
    }
  }

  /**
   * A stock's past actions come with its closes, under a symbol that may then have been another's.
   */
  private CorporateAction underLabelOfItsDay(CorporateAction action, int owner) {
    Instruments known = draft.base().instruments();
    if (owner == Instruments.UNKNOWN
        || owner >= known.count()
        || draft.subjectOf(action) == owner) {
      return action;
    }
    return ActionTerms.of(action).withSymbol(known.label(owner, action.exDate())).toAction();
  }

  private static CorporateAction inSharesOfItsDay(CorporateAction action, @Nullable RawCloses raw) {
    if (raw == null || !(action instanceof Dividend dividend)) {
      return action;
    }
    double factor = raw.factor(Math.toIntExact(dividend.exDate().toEpochDay()));
    double cash = dividend.cashPerShare().doubleValue() * factor;
    return new Dividend(
        dividend.symbol(), dividend.exDate(), PriceDecimals.decimal(cash), dividend.payDate());
  }

  /** One date of the delivery. Millions of closes pass through, so its look-ups are done once. */
  private final class Day {
    private final LocalDate date;
    private final Fate fate;
    private final int stored;
    private @Nullable CloseBatch batch;

    Day(int epochDay) {
      this.date = LocalDate.ofEpochDay(epochDay);
      this.fate = fates.apply(date);
      this.stored = draft.base().closes().day(date);
    }

    void store(int instrument, double close) {
      double before = stored < 0 ? Double.NaN : draft.base().closes().ownClose(date, instrument);
      if (Math.abs(close - before) <= SAME_CLOSE * close) {
        unchanged++;
        return;
      }
      if (Double.isNaN(before)) {
        added++;
      } else {
        corrected++;
      }
      if (batch == null) {
        batch = draft.closes(date, Mark.Kind.OWN);
      }
      batch.add(instrument, close);
      changed.set(instrument);
    }
  }
}
