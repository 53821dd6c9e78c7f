package dev.mlv.console.pages;

import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads lists that are wanted whole, for a chart or to be sorted. */
public final class WholeLists {
  /** Over a century of trading days. */
  private static final int PAGES_MAX = 30;

  private WholeLists() {}

  public static <T> List<T> all(Function<PageRequest, Page<T>> source) {
    List<T> items = new ArrayList<>();
    String cursor = null;
    for (int read = 0; read < PAGES_MAX; read++) {
      Page<T> page = source.apply(new PageRequest(cursor, PageRequest.LIMIT_MAX));
      items.addAll(page.items());
      cursor = page.next();
      if (cursor == null) {
        break;
      }
    }
    return items;
  }

  public static <T> List<T> reversed(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.reverse(copy);
    return copy;
  }

  /** A filter's text, or null if it was left blank. */
  public static @Nullable String filter(@Nullable String typed) {
    return typed == null || typed.isBlank() ? null : typed.strip();
  }

  /** Whether a symbol passes a search box. */
  public static boolean matches(String symbol, @Nullable String search) {
    return search == null || symbol.contains(search.strip().toUpperCase(Locale.ROOT));
  }
}
