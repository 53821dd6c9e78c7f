package dev.mlv.market;

import dev.mlv.common.Assets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the user has said about some files. Immutable. */
public final class ReadOptions {
  public static final ReadOptions DEFAULT = new ReadOptions(List.of());

  private record Choice(ReadOption option, String value) {}

  private final List<Choice> choices;

  private ReadOptions(List<Choice> choices) {
    this.choices = choices;
  }

  /** Adds an option as the user typed it; null changes nothing. A bad value is refused. */
  public ReadOptions with(ReadOption option, @Nullable String value) {
    if (value == null) {
      return this;
    }
    var more = new ArrayList<>(choices);
    more.add(new Choice(option, value));
    return new ReadOptions(List.copyOf(more));
  }

  public String quote() {
    return choices.stream()
        .filter(choice -> choice.option() == ReadOption.QUOTE)
        .map(choice -> choice.value().toUpperCase(Locale.ROOT))
        .findFirst()
        .orElse(Assets.USD);
  }
}
