package dev.mlv.custody.cash;

import dev.mlv.common.Currency;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Setting;
import dev.mlv.ledger.Book;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The accounts at banks and brokers, and which of them each movement of cash goes through.
 *
 * @param names all of them, the broker's included
 * @param mainBank where clients pay in and are paid, unless the currency has a bank of its own
 */
public record CashAccounts(
    SortedSet<String> names, String mainBank, Map<Currency, String> bankByCurrency) {

  /** Holds the shares, pays for fills and receives dividends. */
  public static final String BROKER = "broker";

  private static final Pattern ENTRY = Pattern.compile("(?:([a-z]{3})=)?([a-z][a-z0-9-]{0,39})");

  /** Reads a list such as {@code bank, EUR=paris, savings}. */
  static CashAccounts parse(String text) {
    SortedSet<String> names = new TreeSet<>(Set.of(BROKER));
    List<String> general = new ArrayList<>();
    Map<Currency, String> byCurrency = new HashMap<>();
    for (MatchResult typed :
        Setting.LIST_ENTRY.matcher(text.toLowerCase(Locale.ROOT)).results().toList()) {
      Matcher entry = ENTRY.matcher(typed.group());
      if (!entry.matches()) {
        throw Refusal.invalid(
            "value", "must list names of letters, digits and hyphens, such as bank, EUR=paris.");
      }
      String name = entry.group(2);
      names.add(name);
      if (entry.group(1) == null) {
        general.add(name);
      } else if (byCurrency.put(CashFields.currency("value", entry.group(1)), name) != null) {
        throw Refusal.invalid("value", "must name one bank for a currency, not two.");
      }
    }
    if (general.isEmpty()) {
      throw Refusal.invalid("value", "must have a name without a currency, for all the others.");
    }
    return new CashAccounts(names, general.get(0), byCurrency);
  }

  /** The other side of what is booked for that account by name. */
  static Book bookOf(String account) {
    return new Book(Book.Kind.CUSTODY, "", account);
  }

  /** The account that a book of the outside world stands for. */
  String behind(Book outside, Currency currency) {
    if (outside.equals(Book.MARKET)) {
      return BROKER;
    }
    return outside.equals(Book.CUSTODY)
        ? bankByCurrency.getOrDefault(currency, mainBank)
        : outside.purpose();
  }

  /** The account that a request's field names. */
  String named(String field, @Nullable String typed) {
    String name = Fields.text(field, typed, 40).toLowerCase(Locale.ROOT);
    if (!names.contains(name)) {
      throw Refusal.invalid(
          field,
          "must be one of "
              + String.join(", ", names)
              + ". The setting custody.cash-accounts adds others.");
    }
    return name;
  }
}
