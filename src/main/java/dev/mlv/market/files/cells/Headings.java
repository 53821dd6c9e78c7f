package dev.mlv.market.files.cells;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The headings that vendors and spreadsheets use. Of two for one field, the earlier is preferred.
 */
public final class Headings {
  private static final int LENGTH_MAX = 100;
  private static final Pattern NOT_KEPT = Pattern.compile("^[0-9]+\\. |[^\\p{L}\\p{N}]");
  private static final Pattern UNIT =
      Pattern.compile("[(\\[][^)\\]]*[)\\]]| (?:in )?(?:USD|EUR|GBP|JPY|CHF)$");

  private static final Pattern SYMBOL_WORD = Pattern.compile("(?i)symbol|ticker");

  private static final Map<String, Meaning> MEANINGS = new HashMap<>();

  static {
    define(
        ColumnField.DATE,
        """
        ex date, ex dividend date, ex/eff date, ex div date, effective date, execution date, date,
        trade date, trading date, trading day, price date, observation date, as of date, as of, dates,
        datetime, timestamp, day, time period, time, datum, data, fecha, dato, tarih, дата, 日期, 日付, 날짜""");
    define(
        ColumnField.SYMBOL,
        """
        symbol, ticker, symbols, tickers, ticker symbol, stock symbol, code, ric, asset, instrument,
        stock, security, tic, sym, isin, name, company, kürzel, symbole, símbolo, тикер, 代码""");
    define(ColumnField.CURRENCY, "currency, ccy, währung, devise, moneda, valuta, waluta");
    define(
        ColumnField.CLOSE,
        """
        close, close/last, close price, closing price, closing, closes, px last, last price, last close,
        unadjusted close, schluss, schlusskurs, zuletzt, clôture, dernier, cierre, último, chiusura,
        fechamento, slotkoers, zamknięcie, ostatnio, kapanış, şimdi, закрытие, цена закрытия, 收盘, 收盘价,
        終値, 종가""");
    define(
        ColumnField.ADJUSTED_CLOSE,
        """
        adj close, adjusted close, close adjusted, close adj, adjusted, adj price, adjusted price,
        adjusted closing price""");
    define(
        ColumnField.PRICE,
        "price, last, settle, nav, value, rate, index, level, kurs, preis, cours, prix, precio, prezzo, цена");
    define(
        ColumnField.DIVIDEND,
        "dividend, dividends, dividend amount, div cash, ex dividend, cash amount, dividend per share, dividende, dividendo, dywidenda");
    define(ColumnField.AMOUNT, "amount, betrag, montant, importe");
    define(
        ColumnField.SPLIT,
        "split, splits, stock split, stock splits, split ratio, split factor, split coefficient");
    define(ColumnField.RATIO, "ratio, factor");
    define(
        ColumnField.BAR,
        """
        volume, open, high, low, vol, change, change %, vwap, adj open, adj high, adj low, adj volume,
        capital gains, open int, eröffnung, hoch, tief, volumen, ouverture, apertura, máximo, mínimo,
        otwarcie, najwyższy, najniższy, wolumen""");
  }

  /** A field, and how far down the list of its headings this one stands. */
  public record Meaning(ColumnField field, int rank) {}

  private Headings() {}

  public static Meaning meaning(String heading) {
    Meaning meaning = MEANINGS.get(key(heading));
    if (meaning == null && heading.length() <= LENGTH_MAX) {
      meaning = MEANINGS.get(key(UNIT.matcher(heading).replaceAll("")));
    }
    if (meaning != null) {
      return meaning;
    }
    return new Meaning(
        SYMBOL_WORD.matcher(heading).find() ? ColumnField.SYMBOL : ColumnField.UNKNOWN,
        MEANINGS.size());
  }

  public static ColumnField field(String heading) {
    return meaning(heading).field();
  }

  /** The heading without letter case, accents, spaces, punctuation or a leading "4. ". */
  public static String key(String heading) {
    String decomposed = Normalizer.normalize(heading, Normalizer.Form.NFKD);
    return NOT_KEPT.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static void define(ColumnField field, String headings) {
    for (String heading : headings.split(",", -1)) {
      MEANINGS.putIfAbsent(key(heading), new Meaning(field, MEANINGS.size()));
    }
  }
}
