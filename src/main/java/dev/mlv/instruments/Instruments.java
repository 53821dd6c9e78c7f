package dev.mlv.instruments;

import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.common.InstrumentId;
import dev.mlv.market.AssetClass;
import dev.mlv.market.CorporateAction.SymbolChange;
import dev.mlv.market.InstrumentTerms;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The known instruments, numbered from 0: what each is called, and when it is a member.
 *
 * <p>A <em>symbol</em> is the ticker that an instrument has on a date, and exchanges hand old ones
 * to new companies. A <em>label</em> is what users see, and names one instrument on each date. It
 * is the symbol, unless another instrument bears that now: then it is {@code KO.OLD} or {@code
 * KO.OLD2} for one that has left the market, and {@code KO.NEW} for one that is yet to take the
 * symbol over.
 */
public final class Instruments {
  public static final int UNKNOWN = -1;
  public static final Instruments NONE =
      new Instruments(List.of(), List.of(), ActionHistory.NONE, Map.of(), Map.of());

  private static final Pattern LABEL_SUFFIX = Pattern.compile("\\.(OLD|NEW)[0-9]*$");

  private final List<String> firstSymbols;
  private final List<NavigableMap<LocalDate, Boolean>> memberships;
  private final ActionHistory actions;
  private final Map<Integer, InstrumentTerms> terms;

  /** The instruments whose closes are a currency's rates. */
  private final Map<Integer, Currency> currencies;

  /** Whoever has had or will have a symbol, in the order of their numbers. */
  private final Map<String, List<Integer>> bearers = new HashMap<>();

  private Instruments(
      List<String> firstSymbols,
      List<NavigableMap<LocalDate, Boolean>> memberships,
      ActionHistory actions,
      Map<Integer, InstrumentTerms> terms,
      Map<Integer, Currency> currencies) {
    this.firstSymbols = firstSymbols;
    this.memberships = memberships;
    this.actions = actions;
    this.terms = terms;
    this.currencies = currencies;
    for (int instrument = 0; instrument < firstSymbols.size(); instrument++) {
      addBearer(firstSymbols.get(instrument), instrument);
      for (RecordedAction recorded : actions.structural(instrument)) {
        if (recorded.action() instanceof SymbolChange change) {
          addBearer(change.newSymbol(), instrument);
        }
      }
    }
  }

  private void addBearer(String symbol, int instrument) {
    List<Integer> known = bearers.computeIfAbsent(symbol, unused -> new ArrayList<>(1));
    if (!known.contains(instrument)) {
      known.add(instrument);
    }
  }

  public Instruments with(
      List<String> added, List<MembershipChange> changes, ActionHistory newActions) {
    List<String> symbols = new ArrayList<>(firstSymbols);
    List<NavigableMap<LocalDate, Boolean>> periods = new ArrayList<>(memberships);
    for (String symbol : added) {
      symbols.add(symbol);
      periods.add(new TreeMap<>());
    }
    for (MembershipChange change : changes) {
      NavigableMap<LocalDate, Boolean> kept =
          new TreeMap<>(periods.get(change.instrument()).headMap(change.from(), false));
      kept.put(change.from(), change.member());
      periods.set(change.instrument(), kept);
    }
    return new Instruments(symbols, periods, newActions, terms, currencies);
  }

  public Instruments withTerms(List<TermsChange> changes) {
    if (changes.isEmpty()) {
      return this;
    }
    Map<Integer, InstrumentTerms> newTerms = new HashMap<>(terms);
    changes.forEach(change -> newTerms.put(change.instrument(), change.terms()));
    Map<Integer, Currency> newCurrencies = new HashMap<>();
    newTerms.forEach(
        (instrument, its) -> {
          if (its.assetClass().equals(AssetClass.CURRENCY)) {
            Currency.find(firstSymbols.get(instrument))
                .ifPresent(currency -> newCurrencies.put(instrument, currency));
          }
        });
    return new Instruments(firstSymbols, memberships, actions, newTerms, newCurrencies);
  }

  public InstrumentTerms terms(int instrument) {
    return terms.getOrDefault(instrument, InstrumentTerms.DEFAULT);
  }

  /**
   * What the books count it as. One of the class currency whose symbol is a currency's code is that
   * currency. Any other has shares, as a fund that holds a currency has.
   */
  public Asset asset(int instrument) {
    Currency currency = currencies.get(instrument);
    return currency != null ? currency : new InstrumentId(instrument);
  }

  /** The instrument whose closes price the asset; {@link #UNKNOWN} for the dollar and the coin. */
  public int pricing(Asset asset) {
    if (asset instanceof InstrumentId id) {
      return id.number();
    }
    return everBearing(asset.code()).stream()
        .filter(instrument -> asset.equals(currencies.get(instrument)))
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** Whether it is valued at the ECB's reference rate, as a currency that names no exchange is. */
  public boolean followsEcb(int instrument) {
    return currencies.containsKey(instrument) && terms(instrument).exchange() == null;
  }

  /** What is owed in a currency counts as that currency. */
  public AssetClass classOf(Asset asset) {
    return asset instanceof InstrumentId id ? terms(id.number()).assetClass() : AssetClass.CURRENCY;
  }

  public int count() {
    return firstSymbols.size();
  }

  /** Whoever has had or will have the symbol, in the order of their numbers. */
  public List<Integer> everBearing(String symbol) {
    return bearers.getOrDefault(symbol, List.of());
  }

  /** Whether any instrument has, had or will have the symbol. */
  public boolean isKnown(String symbol) {
    return bearers.containsKey(symbol);
  }

  /** Sources write a share class as BRK.B, BRK-B or BRK/B. This is the known one, if any is. */
  public String spelling(String symbol) {
    if (isKnown(symbol)) {
      return symbol;
    }
    return Stream.of('-', '.', '/')
        .map(separator -> spelled(symbol, separator))
        .filter(this::isKnown)
        .findFirst()
        .orElse(symbol);
  }

  /** The symbol with that mark before its share class. */
  public static String spelled(String symbol, char separator) {
    return symbol.replace('-', separator).replace('.', separator).replace('/', separator);
  }

  /**
   * The instrument with that label on the date. Failing that, the last to have given the symbol up,
   * or one that will take it; else {@link #UNKNOWN}.
   */
  public int find(String label, LocalDate date) {
    List<Integer> candidates = bearers.get(label);
    if (candidates == null) {
      return everBearing(LABEL_SUFFIX.matcher(label).replaceFirst("")).stream()
          .filter(candidate -> label(candidate, date).equals(label))
          .findFirst()
          .orElse(UNKNOWN);
    }
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    int bearer = bearer(label, date);
    return bearer != UNKNOWN
        ? bearer
        : Collections.max(
            candidates, Comparator.comparing(candidate -> gaveUpOn(candidate, label, date)));
  }

  /** Whose symbol it is on the date: the oldest that is listed, or else the last to have been. */
  public int bearer(String symbol, LocalDate date) {
    int found = UNKNOWN;
    for (int candidate : everBearing(symbol)) {
      if (symbol(candidate, date).equals(symbol)) {
        if (!hasEnded(candidate, date)) {
          return candidate;
        }
        if (found == UNKNOWN || !endsOn(candidate).isBefore(endsOn(found))) {
          found = candidate;
        }
      }
    }
    return found;
  }

  /** The ticker, for brokers and providers. Another instrument may have it too. */
  public String symbol(int instrument, LocalDate date) {
    String symbol = firstSymbols.get(instrument);
    for (RecordedAction recorded : actions.structural(instrument)) {
      if (recorded.action() instanceof SymbolChange change && !change.exDate().isAfter(date)) {
        symbol = change.newSymbol();
      }
    }
    return symbol;
  }

  /** The name that users see, which no other instrument has on the date. */
  public String label(int instrument, LocalDate date) {
    String symbol = symbol(instrument, date);
    List<Integer> candidates = everBearing(symbol);
    int bearer = candidates.size() == 1 ? instrument : bearer(symbol, date);
    if (bearer == instrument) {
      return symbol;
    }
    boolean ended = hasEnded(instrument, date);
    int place =
        candidates.stream()
            .filter(
                other ->
                    other != bearer
                        && symbol(other, date).equals(symbol)
                        && hasEnded(other, date) == ended)
            .sorted(Comparator.comparing(this::endsOn))
            .toList()
            .indexOf(instrument);
    return symbol + (ended ? ".OLD" : ".NEW") + (place == 0 ? "" : place + 1);
  }

  /** Whether a new company could have the symbol: no listed instrument has it or is about to. */
  public boolean isVacant(String symbol, LocalDate date) {
    return everBearing(symbol).stream()
        .filter(candidate -> !hasEnded(candidate, date))
        .noneMatch(
            listed ->
                symbol(listed, date).equals(symbol)
                    || symbol(listed, LocalDate.MAX).equals(symbol));
  }

  /** The changes of symbol that take one which another listed instrument still has. */
  public List<RecordedAction> clashes() {
    return IntStream.range(0, count())
        .mapToObj(actions::structural)
        .flatMap(List::stream)
        .filter(
            recorded ->
                recorded.action() instanceof SymbolChange change
                    && isShared(change.newSymbol(), change.exDate()))
        .toList();
  }

  /** Whether it has left the market for good, and a listed instrument has its symbol now. */
  public boolean isSuperseded(int instrument) {
    return hasEnded(instrument, LocalDate.MAX)
        && !isVacant(symbol(instrument, LocalDate.MAX), LocalDate.MAX);
  }

  /** Whether a merger or a delisting has taken it off the market. */
  public boolean hasEnded(int instrument, LocalDate date) {
    LocalDate end = endsOn(instrument);
    return !end.isAfter(date) && !end.equals(LocalDate.MAX);
  }

  /** The first day on which it is off the market; {@link LocalDate#MAX} if none is known. */
  public LocalDate endsOn(int instrument) {
    for (RecordedAction recorded : actions.structural(instrument)) {
      if (recorded.effect().endsListing()) {
        return recorded.exDate();
      }
    }
    return LocalDate.MAX;
  }

  public boolean isMember(int instrument, LocalDate date) {
    Map.Entry<LocalDate, Boolean> latest = memberships.get(instrument).floorEntry(date);
    return latest != null && latest.getValue() && !hasEnded(instrument, date);
  }

  public int[] members(LocalDate date) {
    return IntStream.range(0, count()).filter(instrument -> isMember(instrument, date)).toArray();
  }

  private boolean isShared(String symbol, LocalDate date) {
    return everBearing(symbol).stream()
            .filter(
                candidate -> symbol(candidate, date).equals(symbol) && !hasEnded(candidate, date))
            .count()
        > 1;
  }

  /** The last day, up to the date, on which it changed from that symbol to another. */
  private LocalDate gaveUpOn(int instrument, String symbol, LocalDate date) {
    LocalDate last = LocalDate.MIN;
    String current = firstSymbols.get(instrument);
    for (RecordedAction recorded : actions.structural(instrument)) {
      if (recorded.action() instanceof SymbolChange change && !change.exDate().isAfter(date)) {
        last = current.equals(symbol) ? change.exDate() : last;
        current = change.newSymbol();
      }
    }
    return last;
  }
}
