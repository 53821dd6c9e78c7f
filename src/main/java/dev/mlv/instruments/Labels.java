package dev.mlv.instruments;

import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Assets;
import dev.mlv.common.InstrumentId;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;

/**
 * Translates between assets and the names that users know them by on one date.
 *
 * <p>The instruments are read when the first is asked for, since most requests name only dollars.
 */
public final class Labels {
  private final Supplier<Instruments> instruments;
  private final LocalDate date;

  public Labels(Supplier<Instruments> instruments, LocalDate date) {
    this.instruments = SingletonSupplier.of(instruments);
    this.date = date;
  }

  /** The names of another day, such as that of a finished record. */
  public Labels on(LocalDate day) {
    return new Labels(instruments, day);
  }

  public String of(Asset asset) {
    return asset instanceof InstrumentId id
        ? instruments.get().label(id.number(), date)
        : asset.code();
  }

  /** In the order of the labels. */
  public SortedMap<String, BigDecimal> of(Amounts amounts) {
    return of(amounts.quantities());
  }

  public <T> SortedMap<String, T> of(Map<? extends Asset, T> byAsset) {
    SortedMap<String, T> byLabel = new TreeMap<>();
    byAsset.forEach((asset, value) -> byLabel.put(of(asset), value));
    return byLabel;
  }

  /** Such as "12.500000000 KO". */
  public String describe(Amount amount) {
    return amount.quantity().toPlainString() + " " + of(amount.asset());
  }

  /** A currency, the coin or an instrument, by its label or by a symbol of another day. */
  public Optional<Asset> find(String label) {
    if (!Assets.isStock(label)) {
      return Optional.of(Asset.of(label));
    }
    int instrument = instruments.get().find(label, date);
    return instrument == Instruments.UNKNOWN
        ? Optional.empty()
        : Optional.of(instruments.get().asset(instrument));
  }

  /**
   * The assets that a setting lists. An entry is a code, unless it comes from the environment or
   * was unknown when it was set. Such a symbol has no date, so it counts for all that ever bore it.
   */
  public Set<Asset> listedIn(Set<String> entries) {
    Set<Asset> listed = new HashSet<>();
    for (String entry : entries) {
      ofCode(entry).or(() -> find(entry)).ifPresent(listed::add);
      if (Assets.isStock(entry)) {
        instruments
            .get()
            .everBearing(entry)
            .forEach(bearer -> listed.add(instruments.get().asset(bearer)));
      }
    }
    return listed;
  }

  /** The instrument with that {@linkplain Asset#code code}; empty for any other text. */
  public Optional<Asset> ofCode(String text) {
    return Optional.of(text)
        .filter(code -> code.matches("#[0-9]{1,9}"))
        .map(Asset::of)
        .filter(
            asset -> asset instanceof InstrumentId id && id.number() < instruments.get().count());
  }
}
