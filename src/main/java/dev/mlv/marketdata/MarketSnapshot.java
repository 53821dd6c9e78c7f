package dev.mlv.marketdata;

import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.Receivable;
import dev.mlv.common.Refusal;
import dev.mlv.instruments.ActionHistory;
import dev.mlv.instruments.Instruments;
import dev.mlv.instruments.Labels;
import dev.mlv.instruments.RecordedAction;
import dev.mlv.market.AssetClass;
import dev.mlv.market.PriceDecimals;
import dev.mlv.market.PriceHistory;
import dev.mlv.market.calendars.EcbRules;
import dev.mlv.marketdata.MarketChange.Amendment;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything known about the market at one version. Immutable, and answers from memory.
 *
 * <p>Whoever stores {@link #version()} beside a result can have the same inputs again from a {@link
 * MarketArchive}, whatever has been corrected since.
 */
public final class MarketSnapshot {
  static final MarketSnapshot EMPTY =
      new MarketSnapshot(0, Instruments.NONE, Closes.NONE, ActionHistory.NONE, Map.of(), Set.of());

  /** A fixing looks back over at most three days a member. */
  private static final int LOOKBACK_DAYS_PER_MEMBER = 3;

  /** The optimiser looks back 100 weeks, and some markets trade on every day of them. */
  private static final int LOOKBACK_DAYS_MIN = 710;

  private final long version;
  private final Instruments instruments;
  private final Closes closes;
  private final ActionHistory actions;
  private final Map<LocalDate, Amendment> amendments;
  private final Set<Integer> unconfirmed;

  private MarketSnapshot(
      long version,
      Instruments instruments,
      Closes closes,
      ActionHistory actions,
      Map<LocalDate, Amendment> amendments,
      Set<Integer> unconfirmed) {
    this.version = version;
    this.instruments = instruments;
    this.closes = closes;
    this.actions = actions;
    this.amendments = amendments;
    this.unconfirmed = unconfirmed;
  }

  MarketSnapshot with(MarketChange change, long newVersion) {
    ActionHistory newActions = actions.with(change.actions(), change.withdrawnActions());
    Map<LocalDate, Amendment> newAmendments = new HashMap<>(amendments);
    change.amendments().forEach(amendment -> newAmendments.put(amendment.date(), amendment));
    Set<Integer> newUnconfirmed = new HashSet<>(unconfirmed);
    for (MarketChange.Confirmation confirmation : change.confirmations()) {
      if (confirmation.confirmed()) {
        newUnconfirmed.remove(confirmation.instrument());
      } else {
        newUnconfirmed.add(confirmation.instrument());
      }
    }
    return new MarketSnapshot(
        newVersion,
        instruments
            .with(change.symbols(), change.memberships(), newActions)
            .withTerms(change.terms()),
        closes.with(change.closes()),
        newActions,
        newAmendments,
        newUnconfirmed);
  }

  public long version() {
    return version;
  }

  /** The days that have been loaded or collected, ascending. */
  public List<LocalDate> dates() {
    return closes.dates();
  }

  public Optional<LocalDate> lastDate() {
    return dates().isEmpty() ? Optional.empty() : Optional.of(dates().get(dates().size() - 1));
  }

  /**
   * The history of that date's confirmed members, under that date's labels and in that date's
   * shares.
   *
   * <p>It reaches back as far as a fixing or the optimiser can look and no further, so its cost
   * does not grow with the years. Day and asset numbers hold within one history only.
   */
  public PriceHistory history(LocalDate date) {
    return history(date, labels(date)::of, asset -> true);
  }

  /**
   * Like {@link #history(LocalDate)}, of the wanted members, under the names that the function
   * gives.
   */
  public PriceHistory history(
      LocalDate date, Function<Asset, String> names, Predicate<Asset> wanted) {
    int[] members =
        Arrays.stream(instruments.members(date))
            .filter(member -> isConfirmed(member) && wanted.test(instruments.asset(member)))
            .toArray();
    int returns = Math.max(LOOKBACK_DAYS_PER_MEMBER * (members.length + 1), LOOKBACK_DAYS_MIN);
    int last = closes.dayOnOrBefore(date);
    int first = Math.max(0, last - returns - PriceHistory.CARRY_DAYS_MAX);
    return new AdjustedHistory(this, members, names).history(first, last);
  }

  /** Like {@link #history(LocalDate)}, for any known symbols and any period. */
  public PriceHistory history(List<String> symbols, LocalDate from, LocalDate through) {
    int[] chosen = symbols.stream().mapToInt(s -> require(s, through)).distinct().toArray();
    int last = closes.dayOnOrBefore(through);
    int first = Math.min(closes.dayOnOrBefore(from.minusDays(1)), last) + 1;
    return new AdjustedHistory(this, chosen, labels(through)::of).history(first, last);
  }

  public Marks marks(LocalDate date) {
    return asset -> {
      Asset priced = asset instanceof Receivable receivable ? receivable.currency() : asset;
      if (priced.equals(Currency.USD)) {
        return Optional.of(Mark.DOLLAR);
      }
      int instrument = instruments.pricing(priced);
      return instrument == Instruments.UNKNOWN ? Optional.empty() : mark(instrument, date);
    };
  }

  public Optional<Mark> mark(int instrument, LocalDate date) {
    int day = closes.dayOnOrBefore(date);
    int priced = closes.lastPriced(day, instrument);
    if (priced < 0) {
      return Optional.empty();
    }
    LocalDate pricedOn = dates().get(priced);
    Mark.Kind kind;
    if (isShut(instrument, date)
        && dates().subList(priced + 1, day + 1).stream()
            .allMatch(since -> isShut(instrument, since))) {
      kind = Mark.Kind.SHUT;
    } else if (pricedOn.equals(date)) {
      kind = closes.isFairValue(day, instrument) ? Mark.Kind.FAIR_VALUE : Mark.Kind.OWN;
    } else if (closes.isHeld(day, instrument)) {
      kind = Mark.Kind.HELD;
    } else {
      kind = day - priced > PriceHistory.CARRY_DAYS_MAX ? Mark.Kind.STALE : Mark.Kind.CARRIED;
    }
    double price =
        closes.close(priced, instrument) / actions.splitRatio(instrument, pricedOn, date);
    return Optional.of(new Mark(PriceDecimals.decimal(price), kind));
  }

  /** Whether its own market has a holiday on one of the coin's trading days. */
  public boolean isShut(int instrument, LocalDate date) {
    return instruments.followsEcb(instrument) && !EcbRules.isOpen(date);
  }

  /** That very day's close or fair value, if it has one. */
  public @Nullable BigDecimal storedPrice(int instrument, LocalDate date) {
    int day = closes.day(date);
    double price = day < 0 ? Double.NaN : closes.close(day, instrument);
    return Double.isNaN(price) ? null : PriceDecimals.decimal(price);
  }

  public Labels labels(LocalDate date) {
    return new Labels(this::instruments, date);
  }

  /** The instrument that a source means by the symbol, however it spells a share class. */
  public int find(String symbol, LocalDate date) {
    return instruments.find(instruments.spelling(symbol), date);
  }

  /**
   * Which instrument each of a day's prices is for. A former symbol counts only if its instrument
   * is not also quoted under its present one, since it may by now be another company's.
   */
  public Map<Integer, String> quotedBy(Collection<String> symbols, LocalDate date) {
    Map<Integer, String> quoted = new LinkedHashMap<>();
    for (String symbol : symbols) {
      int instrument = find(symbol, date);
      if (instrument != Instruments.UNKNOWN
          && takesCloses(instrument, date)
          && (!quoted.containsKey(instrument)
              || instruments.symbol(instrument, date).equals(instruments.spelling(symbol)))) {
        quoted.put(instrument, symbol);
      }
    }
    return quoted;
  }

  /**
   * Whether a close under its symbol can be its own. A delisted stock may go on trading off the
   * exchange, but once it has fallen silent the symbol comes back only as another company's.
   */
  public boolean takesCloses(int instrument, LocalDate date) {
    return !instruments.hasEnded(instrument, date) || hasTradedLately(instrument, date);
  }

  /** Whether it is a member whose history is confirmed. */
  public boolean isMember(Asset asset, LocalDate date) {
    int instrument = instruments.pricing(asset);
    return instrument != Instruments.UNKNOWN
        && instruments.isMember(instrument, date)
        && isConfirmed(instrument);
  }

  /** False while one administrator alone stands behind its history. */
  public boolean isConfirmed(int instrument) {
    return !unconfirmed.contains(instrument);
  }

  /** The classes of the confirmed members, and the dollar's. */
  public Set<AssetClass> memberClasses(LocalDate date) {
    Set<AssetClass> classes = new HashSet<>(Set.of(AssetClass.CURRENCY));
    Arrays.stream(instruments.members(date))
        .filter(this::isConfirmed)
        .forEach(member -> classes.add(instruments.terms(member).assetClass()));
    return classes;
  }

  /** The members' labels. */
  public List<String> members(LocalDate date) {
    return Arrays.stream(instruments.members(date))
        .mapToObj(instrument -> instruments.label(instrument, date))
        .toList();
  }

  /** How many shares one share at the close of {@code after} has become on {@code through}. */
  public double splitRatio(Asset asset, LocalDate after, LocalDate through) {
    return asset instanceof InstrumentId id ? actions.splitRatio(id.number(), after, through) : 1;
  }

  /**
   * What the instrument's actions of one ex-date divide its earlier prices by, as known on a date.
   */
  public double priceAdjustment(int instrument, LocalDate exDate, LocalDate knownOn) {
    int exDay = closes.dayOnOrBefore(exDate.minusDays(1)) + 1;
    return actions.structural(instrument).stream()
        .filter(recorded -> recorded.exDate().equals(exDate))
        .mapToDouble(
            recorded ->
                AdjustedHistory.adjustment(closes, recorded, exDay, closes.dayOnOrBefore(knownOn)))
        .reduce(1, (a, b) -> a * b);
  }

  /**
   * What the asset's actions with an ex-date in {@code (after, through]} divide earlier prices by.
   */
  public double priceAdjustment(Asset asset, LocalDate after, LocalDate through) {
    if (!(asset instanceof InstrumentId id)) {
      return 1;
    }
    return actions.structural(id.number()).stream()
        .map(RecordedAction::exDate)
        .filter(exDate -> exDate.isAfter(after) && !exDate.isAfter(through))
        .distinct()
        .mapToDouble(exDate -> priceAdjustment(id.number(), exDate, through))
        .reduce(1, (a, b) -> a * b);
  }

  /** Those that go ex after the stored day before the date, up to the date, in applying order. */
  public List<RecordedAction> actionsOn(LocalDate date) {
    int before = closes.dayOnOrBefore(date.minusDays(1));
    return actions.between(before < 0 ? date.minusDays(1) : dates().get(before), date).toList();
  }

  /**
   * What has fallen due since an earlier look, in applying order: the actions that went ex since,
   * and those that became known late. Successive calls give each action exactly once.
   *
   * @param seenThrough the {@code date} of the earlier look
   * @param seenId its {@link #lastActionId()}
   */
  public List<RecordedAction> actionsDue(LocalDate seenThrough, long seenId, LocalDate date) {
    return actions
        .between(seenId < lastActionId() ? LocalDate.MIN : seenThrough, date)
        .filter(due -> due.id() > seenId || due.action().exDate().isAfter(seenThrough))
        .toList();
  }

  public long lastActionId() {
    return actions.lastId();
  }

  /** Whether it had a close of its own, or a held one, on one of the last days before the date. */
  public boolean hasTradedLately(int instrument, LocalDate date) {
    int last = closes.dayOnOrBefore(date.minusDays(1));
    return IntStream.rangeClosed(Math.max(0, last - PriceHistory.CARRY_DAYS_MAX), last)
        .anyMatch(
            day ->
                closes.isHeld(day, instrument)
                    || !Double.isNaN(closes.ownClose(dates().get(day), instrument)));
  }

  /** Whether a stored day lacks a close that may still come. */
  public boolean isAwaited(int instrument, LocalDate date) {
    return Double.isNaN(closes.ownClose(date, instrument))
        && !isShut(instrument, date)
        && (hasTradedLately(instrument, date) || wasIssuedLately(instrument, date));
  }

  /** Whether providers are asked for it: a member, or a stock that someone may hold. */
  public boolean isFollowed(int instrument, LocalDate from, LocalDate through) {
    return !instruments.hasEnded(instrument, from)
        && (instruments.isMember(instrument, through)
            || closes.lastPriced(closes.dayOnOrBefore(from), instrument) >= 0
            || wasIssuedLately(instrument, through));
  }

  /** Whether a spin-off or a merger has brought its shares within the last month. */
  private boolean wasIssuedLately(int instrument, LocalDate date) {
    return actions
        .between(date.minusMonths(1), date)
        .anyMatch(recorded -> recorded.newInstrument() == instrument);
  }

  public int require(String symbol, LocalDate date) {
    int instrument = instruments.find(symbol, date);
    if (instrument == Instruments.UNKNOWN) {
      throw Refusal.notFound("instrument " + symbol);
    }
    return instrument;
  }

  public Instruments instruments() {
    return instruments;
  }

  public Closes closes() {
    return closes;
  }

  public ActionHistory actions() {
    return actions;
  }

  public Optional<Amendment> amendment(LocalDate date) {
    return Optional.ofNullable(amendments.get(date));
  }
}
