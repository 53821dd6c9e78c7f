package dev.mlv.marketdata;

import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Setting;
import dev.mlv.controls.Settings;
import dev.mlv.instruments.Instruments;
import dev.mlv.instruments.Labels;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;

/**
 * The members that the pool holds as something else, because its broker cannot trade them: the euro
 * as a fund that holds euros, say, or the krona as plain dollars.
 *
 * @param substitutes for each such member, the fund or the dollar
 * @param faults what is wrong with the setting's entries, each as the end of a sentence
 */
public record HeldAs(Map<Asset, Asset> substitutes, List<String> faults) {
  public static final Setting<Map<String, String>> SETTING =
      new Setting<>(
          "portfolio.held-as",
          "",
          "Members that the pool holds as a fund or as dollars instead, such as EUR=FXE,XAU=GLD,SEK=USD.",
          true,
          true,
          HeldAs::parse);

  public static HeldAs of(Settings.Snapshot settings, MarketSnapshot known, LocalDate date) {
    return of(settings.get(SETTING), known, date);
  }

  /** An entry that names nothing that could be held is left out. */
  static HeldAs of(Map<String, String> entries, MarketSnapshot known, LocalDate date) {
    Labels labels = known.labels(date);
    Map<Asset, Asset> substitutes = new HashMap<>();
    List<String> faults = new ArrayList<>();
    entries.forEach(
        (from, to) -> {
          Optional<Asset> member =
              find(from, labels)
                  .filter(asset -> known.instruments().pricing(asset) != Instruments.UNKNOWN);
          Optional<Asset> substitute =
              find(to, labels).filter(asset -> asset.isStock() || asset.equals(Currency.USD));
          if (member.isEmpty()) {
            faults.add("names " + from + ", which is no known instrument");
          } else if (substitute.isEmpty()) {
            faults.add("names " + to + ", which is neither USD nor a known fund");
          } else {
            substitutes.put(member.get(), substitute.get());
            doubtAbout(substitute.get(), known, date)
                .ifPresent(
                    doubt ->
                        faults.add("names " + labels.of(substitute.get()) + ", which " + doubt));
          }
        });
    substitutes.values().stream()
        .filter(substitutes::containsKey)
        .forEach(fund -> faults.add("names " + labels.of(fund) + " on both sides"));
    return new HeldAs(Map.copyOf(substitutes), List.copyOf(faults));
  }

  /** Whether the pool holds something else in its place. */
  public boolean replaces(Asset member) {
    return substitutes.containsKey(member);
  }

  /** What the pool holds for the member. */
  public Asset holding(Asset member) {
    return substitutes.getOrDefault(member, member);
  }

  /** Members' weights as those of what the pool holds, both by {@linkplain Asset#code code}. */
  public Map<String, Double> holdings(Map<String, Double> weights) {
    Map<String, Double> held = new TreeMap<>();
    weights.forEach(
        (code, weight) -> held.merge(holding(Asset.of(code)).code(), weight, Double::sum));
    return held;
  }

  private static Optional<Asset> find(String entry, Labels labels) {
    return labels.ofCode(entry).or(() -> labels.find(entry));
  }

  private static Optional<String> doubtAbout(
      Asset substitute, MarketSnapshot known, LocalDate date) {
    if (!(substitute instanceof InstrumentId fund)) {
      return Optional.empty();
    }
    if (known.instruments().hasEnded(fund.number(), date)
        || known
            .mark(fund.number(), date)
            .filter(mark -> mark.kind() != Mark.Kind.STALE)
            .isEmpty()) {
      return Optional.of("has no current price");
    }
    return known.isConfirmed(fund.number())
        ? Optional.empty()
        : Optional.of("has a history that a second administrator is yet to confirm");
  }

  private static Map<String, String> parse(String text) {
    Map<String, String> entries = new LinkedHashMap<>();
    Matcher entry =
        Setting.LIST_ENTRY.matcher(text.toUpperCase(Locale.ROOT).replaceAll("\\s*=\\s*", "="));
    while (entry.find()) {
      String[] sides = entry.group().split("=", -1);
      if (sides.length != 2 || sides[0].isEmpty() || sides[1].isEmpty()) {
        throw Refusal.invalid(
            "value", "must pair each member with a fund or USD, such as EUR=FXE,SEK=USD.");
      }
      if (entries.put(sides[0], sides[1]) != null) {
        throw Refusal.invalid("value", "names " + sides[0] + " twice.");
      }
    }
    return entries;
  }
}
