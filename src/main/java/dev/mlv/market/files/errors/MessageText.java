package dev.mlv.market.files.errors;

import java.util.Collection;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Pieces of messages, kept short and printable whatever a file holds. */
public final class MessageText {
  private static final int QUOTED_CHARS_MAX = 40;
  private static final int LISTED_MAX = 8;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

  private MessageText() {}

  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll("?");
  }

  public static String quote(String text) {
    boolean cut = text.length() > QUOTED_CHARS_MAX;
    return '"' + printable(cut ? text.substring(0, QUOTED_CHARS_MAX) + "..." : text) + '"';
  }

  public static String list(Collection<?> items) {
    String first =
        items.stream().limit(LISTED_MAX).map(String::valueOf).collect(Collectors.joining(", "));
    return items.size() > LISTED_MAX
        ? first + " and " + (items.size() - LISTED_MAX) + " more"
        : first;
  }

  public static String quoteAll(Collection<String> texts) {
    return list(texts.stream().map(MessageText::quote).toList());
  }

  public static String place(String file, int line) {
    return file + ", line " + line;
  }
}
