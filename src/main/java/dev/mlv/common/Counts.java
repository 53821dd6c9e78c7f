package dev.mlv.common;

import java.util.Locale;

/** Counts as a sentence gives them: "1 member", "1,200 members". */
public final class Counts {
  private Counts() {}

  /** The noun is one whose plural ends in a plain s. */
  public static String of(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
