package dev.mlv.console.pages;

import dev.mlv.common.Currency;
import dev.mlv.console.ui.Cell;
import dev.mlv.instruments.Instruments;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The currency in which a reader sees the coin's price.
 *
 * @param choices those that have a recent public rate, the dollar first
 */
public record ReaderCurrency(Currency currency, List<Currency> choices, MarketSnapshot market) {

  /**
   * The chosen currency, else that of the reader's first language, else the dollar. Only the ECB's
   * rates are offered, since a vendor's prices may not be published.
   */
  public static ReaderCurrency of(MarketSnapshot market, @Nullable String chosen, Locale locale) {
    List<Currency> choices = withPublicRates(market);
    Currency currency =
        Stream.of(
                chosen == null ? "" : chosen.strip().toUpperCase(Locale.ROOT),
                codeFor(locale, choices))
            .flatMap(code -> choices.stream().filter(choice -> choice.code().equals(code)))
            .findFirst()
            .orElse(Currency.USD);
    return new ReaderCurrency(currency, choices, market);
  }

  public ReaderCurrency in(Currency other) {
    return new ReaderCurrency(other, choices, market);
  }

  public boolean isDollar() {
    return currency.equals(Currency.USD);
  }

  /** What the dollars come to at the date's rate; null if it has none, or only an old one. */
  public @Nullable Double convert(BigDecimal dollars, LocalDate date) {
    return rate(market, currency, date)
        .map(rate -> dollars.doubleValue() / rate.doubleValue())
        .orElse(null);
  }

  /** The coin's price. */
  public Cell price(BigDecimal dollars, LocalDate date) {
    return Cell.price(convert(dollars, date), currency);
  }

  private static List<Currency> withPublicRates(MarketSnapshot market) {
    Instruments instruments = market.instruments();
    Stream<Currency> others =
        IntStream.range(0, instruments.count())
            .filter(
                instrument -> instruments.followsEcb(instrument) && market.isConfirmed(instrument))
            .mapToObj(instrument -> instruments.asset(instrument).currency())
            .filter(
                currency ->
                    market.lastDate().flatMap(date -> rate(market, currency, date)).isPresent())
            .sorted();
    return Stream.concat(Stream.of(Currency.USD), others).toList();
  }

  private static Optional<BigDecimal> rate(
      MarketSnapshot market, Currency currency, LocalDate date) {
    return market
        .marks(date)
        .find(currency)
        .filter(mark -> mark.kind() != Mark.Kind.STALE)
        .map(Mark::price);
  }

  /**
   * Browsers often send a language without a country. It then means the country with the same
   * letters, as for de, or else the only currency on offer where it is spoken, as for ja.
   */
  private static String codeFor(Locale locale, List<Currency> choices) {
    if (!locale.getCountry().isEmpty()) {
      return codeOfCountry(locale);
    }
    List<Locale> spoken =
        Arrays.stream(Locale.getAvailableLocales())
            .filter(known -> known.getLanguage().equals(locale.getLanguage()))
            .toList();
    List<Locale> home =
        spoken.stream()
            .filter(known -> known.getCountry().equalsIgnoreCase(known.getLanguage()))
            .toList();
    Set<String> codes =
        (home.isEmpty() ? spoken : home)
            .stream()
                .map(ReaderCurrency::codeOfCountry)
                .collect(Collectors.toCollection(HashSet::new));
    codes.retainAll(choices.stream().map(Currency::code).toList());
    return codes.size() == 1 ? codes.iterator().next() : "";
  }

  /** Empty for a region that is no country, such as Latin America's 419. */
  private static String codeOfCountry(Locale locale) {
    java.util.Currency currency =
        Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(locale.getCountry())
            ? java.util.Currency.getInstance(locale)
            : null;
    return currency == null ? "" : currency.getCurrencyCode();
  }
}
