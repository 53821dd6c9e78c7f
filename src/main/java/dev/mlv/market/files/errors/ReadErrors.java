package dev.mlv.market.files.errors;

import dev.mlv.common.Counts;
import dev.mlv.common.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Collects the errors of all files. The first are explained in full, and the rest are listed by
 * line number.
 */
public final class ReadErrors {
  private static final int EXPLAINED_MAX = 50;
  private static final int COUNT_MAX = 10_000;
  private static final int TOO_LARGE = 413;

  private final List<String> explained = new ArrayList<>();
  private final Map<String, SortedSet<Integer>> numbered = new LinkedHashMap<>();
  private int count;

  public void add(String file, int line, String message) {
    if (explained.size() < EXPLAINED_MAX) {
      explained.add(MessageText.place(file, line) + ": " + message);
    } else {
      numbered.computeIfAbsent(file, unused -> new TreeSet<>()).add(line);
    }
    counted();
  }

  /** Notes a bad row. A refusal that is about a limit ends the reading instead. */
  public void add(String file, int line, Refusal refusal) {
    if (refusal.status() == TOO_LARGE || count == COUNT_MAX) {
      throw refusal;
    }
    add(file, line, refusal.getMessage());
  }

  public void add(String file, UnreadableFile fault) {
    explained.add(fault.describe(file));
    counted();
  }

  private void counted() {
    if (++count == COUNT_MAX) {
      throw refusal("Reading stopped after ");
    }
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public void refuseIfAny() {
    if (count > 0) {
      throw count == 1 ? Refusal.invalid(explained.get(0)) : refusal("Found ");
    }
  }

  private Refusal refusal(String opening) {
    var lines = new ArrayList<>(explained);
    numbered.forEach(
        (file, numbers) -> lines.add(file + ": more on lines " + ranges(numbers) + "."));
    return Refusal.invalid(
        opening + Counts.of(count, "problem") + ":\n  " + String.join("\n  ", lines));
  }

  private static String ranges(SortedSet<Integer> numbers) {
    var text = new StringBuilder();
    for (int number : numbers) {
      if (!numbers.contains(number - 1)) {
        text.append(text.isEmpty() ? "" : ", ").append(number);
      } else if (!numbers.contains(number + 1)) {
        text.append('-').append(number);
      }
    }
    return text.toString();
  }
}
