package dev.mlv.market.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mlv.market.PriceHistory;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** One random way of saving a history: its layout, its spellings and its packing. */
final class Dialect {
  private final Random random;
  private final String delimiter;
  private final String lineEnd;
  private final String missing;
  private final String padding;
  private final String trailing;
  private final boolean quotesAll;
  private final boolean isWorkbook;
  private final Charset charset;
  private final DateTimeFormatter dates;
  private final DecimalFormat numbers;

  Dialect(Random random) {
    this.random = random;
    delimiter = pick(",", ";", "\t", "|");
    lineEnd = pick("\n", "\r\n", "\r");
    missing = pick("", "null", "N/A", ".", "NaN", "-", "#N/A");
    padding = pick("", "", " ");
    trailing = pick("", "", delimiter, delimiter + delimiter);
    quotesAll = random.nextInt(4) == 0;
    isWorkbook = random.nextInt(8) == 0;
    charset = pick(UTF_8, UTF_8, UTF_16LE, UTF_16BE, Charset.forName("windows-1252"));
    dates =
        DateTimeFormatter.ofPattern(
            pick(
                "yyyy-MM-dd",
                "yyyy/M/d",
                "yyyyMMdd",
                "dd/MM/yyyy",
                "M/d/yyyy",
                "M/d/yy",
                "dd.MM.yyyy",
                "d MMMM yyyy",
                "MMM d, yyyy",
                "dd-MMM-yy",
                "yyyy-MM-dd HH:mm:ssxxx",
                "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'",
                "M/d/yyyy h:mm a"),
            Locale.ENGLISH);
    var symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
    String marks = pick(".,", ",.", ",\u00A0", ".'");
    symbols.setDecimalSeparator(marks.charAt(0));
    symbols.setGroupingSeparator(marks.charAt(1));
    numbers =
        new DecimalFormat(
            pick("0.####", "#,##0.####", "$#,##0.0000", "#,##0.00## €", "0.#########E0"), symbols);
  }

  /** The files, by name. */
  Map<String, byte[]> save(PriceHistory history) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    List<String> symbols = history.symbols().subList(1, history.symbols().size());
    switch (random.nextInt(3)) {
      case 0 -> add(files, "closes", wide(history, symbols));
      case 1 -> add(files, "closes", bars(history, symbols, true));
      default -> {
        for (String symbol : symbols) {
          add(files, symbol, bars(history, List.of(symbol), false));
        }
      }
    }
    return random.nextInt(5) == 0 ? Map.of("all.zip", FilesOnDisk.zip(files)) : files;
  }

  private List<List<Object>> wide(PriceHistory history, List<String> symbols) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(List.of(pick("date", "Timestamp", "Datum"))));
    rows.get(0).addAll(symbols);
    for (int day = 0; day < history.dates().size(); day++) {
      List<Object> row = new ArrayList<>(List.of(history.dates().get(day)));
      for (String symbol : symbols) {
        row.add(close(history, day, symbol));
      }
      rows.add(row);
    }
    return rows;
  }

  private List<List<Object>> bars(PriceHistory history, List<String> symbols, boolean isLong) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Date",
            "Open",
            pick("Close", "close price", "Clôture"),
            "Volume",
            pick("Symbol", "ticker")));
    for (String symbol : symbols) {
      for (int day = 0; day < history.dates().size(); day++) {
        rows.add(
            List.of(
                history.dates().get(day),
                new BigDecimal("1.5"),
                close(history, day, symbol),
                BigDecimal.valueOf(random.nextInt(9_000_000)),
                symbol));
      }
    }
    List<Integer> order = new ArrayList<>(isLong ? List.of(0, 1, 2, 3, 4) : List.of(0, 1, 2, 3));
    Collections.shuffle(order, random);
    rows.replaceAll(row -> order.stream().map(row::get).toList());
    return rows;
  }

  private Object close(PriceHistory history, int day, String symbol) {
    int asset = history.asset(symbol);
    return history.isQuoted(day, asset) ? BigDecimal.valueOf(history.close(day, asset)) : missing;
  }

  private void add(Map<String, byte[]> files, String stem, List<List<Object>> rows)
      throws IOException {
    List<List<Object>> body = rows.subList(1, rows.size());
    if (random.nextBoolean()) {
      body.add(body.get(random.nextInt(body.size())));
    }
    if (random.nextBoolean()) {
      Collections.reverse(body);
    }
    if (random.nextBoolean()) {
      body.add(random.nextInt(body.size()), List.of("", ""));
    }
    if (random.nextInt(3) == 0) {
      rows.addAll(
          0,
          List.of(
              List.of("Closing prices, daily"), List.of("Exported", "2025-06-30"), List.of("")));
    }
    if (isWorkbook) {
      files.put(stem + ".xlsx", FilesOnDisk.workbook(Map.of("Sheet1", rows)));
    } else if (random.nextInt(5) == 0) {
      files.put(stem + ".csv.gz", FilesOnDisk.gzip(text(rows)));
    } else {
      files.put(stem + pick(".csv", ".TXT", ".tsv"), text(rows));
    }
  }

  private byte[] text(List<List<Object>> rows) {
    UnaryOperator<String> letterCase =
        random.nextBoolean() ? UnaryOperator.identity() : text -> text.toLowerCase(Locale.ROOT);
    String text =
        rows.stream()
            .map(
                row ->
                    row.stream()
                            .map(value -> quoted(spell(value, letterCase)))
                            .collect(Collectors.joining(delimiter))
                        + trailing)
            .collect(Collectors.joining(lineEnd));
    String mark = charset.equals(Charset.forName("windows-1252")) ? "" : pick("", "\uFEFF");
    return (mark + text + pick("", lineEnd, lineEnd + lineEnd)).getBytes(charset);
  }

  private String spell(Object value, UnaryOperator<String> letterCase) {
    if (value instanceof LocalDate date) {
      return dates.format(date.atStartOfDay(ZoneId.of("Asia/Tokyo")));
    }
    return value instanceof BigDecimal number
        ? numbers.format(number)
        : letterCase.apply(value.toString());
  }

  private String quoted(String text) {
    return padding + (quotesAll || text.contains(delimiter) ? '"' + text + '"' : text) + padding;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
