package dev.mlv.marketdata;

import dev.mlv.common.Asset;
import dev.mlv.controls.AssetListSettings;
import dev.mlv.controls.Setting;
import dev.mlv.instruments.Labels;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/**
 * Stores the symbols that a setting lists as instruments' ids, and shows them as today's labels.
 */
@Component
class AssetListCodes implements AssetListSettings {
  private final MarketData market;

  AssetListCodes(MarketData market) {
    this.market = market;
  }

  @Override
  public String toStored(String typed) {
    Labels labels = market.labels();
    return replaceEntries(
        typed, entry -> labels.find(entry.toUpperCase(Locale.ROOT)).map(Asset::code));
  }

  @Override
  public String toShown(String stored) {
    Labels labels = market.labels();
    return replaceEntries(stored, entry -> labels.ofCode(entry).map(labels::of));
  }

  private static String replaceEntries(
      String list, Function<String, Optional<String>> replacement) {
    return Setting.LIST_ENTRY
        .matcher(list)
        .replaceAll(
            entry ->
                Matcher.quoteReplacement(
                    replacement
                        .apply(entry.group())
                        .orElseGet(() -> replaceSides(entry.group(), replacement))));
  }

  /** An entry may be a pair, such as EUR=FXE. */
  private static String replaceSides(String entry, Function<String, Optional<String>> replacement) {
    return Arrays.stream(entry.split("=", -1))
        .map(side -> replacement.apply(side).orElse(side))
        .collect(Collectors.joining("="));
  }
}
