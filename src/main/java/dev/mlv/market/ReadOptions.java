package dev.mlv.market;

import dev.mlv.common.Assets;
import dev.mlv.common.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the user has said about some files. Immutable. */
public final class ReadOptions {
  public static final ReadOptions DEFAULT = new ReadOptions(List.of());

  /** Matches FILE=VALUE, but not Yahoo's symbols such as EURUSD=X and GC=F. */
  private static final Pattern FOR_ONE_FILE =
      Pattern.compile("([^=]+(?:=[XF]\\.[^=]+)?)=(?![XF]$)(.*)");

  private static final Pattern COMMA = Pattern.compile(",");

  /** One option's value. The file is the empty string if the value applies to all files. */
  private record Choice(ReadOption option, String file, String value) {
    boolean covers(String name) {
      return file.isEmpty() || asPath(name).contains(asPath(file));
    }

    boolean names(String name) {
      return !file.isEmpty() && asPath(name).endsWith(asPath(file));
    }

    private static String asPath(String name) {
      return ("/" + name + "/").replace('\\', '/').replace("/./", "/").replace("//", "/");
    }
  }

  private final List<Choice> choices;

  private ReadOptions(List<Choice> choices) {
    this.choices = choices;
  }

  /** From what was typed for each option, in order; null where nothing was. */
  public static ReadOptions of(Function<ReadOption, String @Nullable []> typed) {
    ReadOptions options = DEFAULT;
    for (ReadOption option : ReadOption.values()) {
      for (String value : Objects.requireNonNullElse(typed.apply(option), new String[0])) {
        options = options.with(option, value);
      }
    }
    return options;
  }

  /**
   * Adds an option as the user typed it: a value for all files, or {@code FILE=VALUE} for one file,
   * folder or archive. Null changes nothing, and a bad value is refused.
   */
  public ReadOptions with(ReadOption option, @Nullable String typed) {
    if (typed == null) {
      return this;
    }
    var more = new ArrayList<>(choices);
    Matcher scoped = FOR_ONE_FILE.matcher(typed);
    if (option == ReadOption.EXCLUDE) {
      COMMA
          .splitAsStream(typed)
          .filter(symbol -> !symbol.isBlank())
          .forEach(symbol -> more.add(choice(option, "", symbol)));
    } else if (option != ReadOption.QUOTE && scoped.matches()) {
      more.add(choice(option, scoped.group(1), scoped.group(2)));
    } else {
      more.add(choice(option, "", typed));
    }
    return new ReadOptions(List.copyOf(more));
  }

  /** Without the options that name this very file, for a read that it is no part of. */
  public ReadOptions without(String file) {
    return new ReadOptions(choices.stream().filter(choice -> !choice.names(file)).toList());
  }

  public String quote() {
    return find(ReadOption.QUOTE, "").orElse(Assets.USD);
  }

  public Set<String> excluded() {
    return choices.stream()
        .filter(choice -> choice.option() == ReadOption.EXCLUDE)
        .map(Choice::value)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The value for that file: the last given for it by name, or else the last given for all. */
  public Optional<String> find(ReadOption option, String file) {
    return choices.stream()
        .filter(choice -> choice.option() == option && choice.covers(file))
        .sorted(Comparator.comparing(choice -> !choice.file().isEmpty()))
        .map(Choice::value)
        .reduce((earlier, later) -> later);
  }

  /**
   * Refuses an option that names a file not among these, which would otherwise be silently ignored.
   */
  public void checkFiles(List<String> files) {
    for (Choice choice : choices) {
      if (!choice.file().isEmpty() && files.stream().noneMatch(choice::covers)) {
        throw Refusal.invalid(
            "--" + choice.option().code(),
            "names " + choice.file() + ", which is not among the files.");
      }
    }
  }

  private static Choice choice(ReadOption option, String file, String value) {
    return new Choice(option, file, FileReaders.INSTANCE.standardise(option, value));
  }
}
