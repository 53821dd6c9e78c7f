package dev.mlv.controls;

import dev.mlv.common.Coded;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Something that an operator can change while the service runs.
 *
 * @param name such as {@code issuance.fee}. Until it is first changed, the property {@code mlv.}
 *     plus the name overrides {@code standard}
 * @param parser reads the text, or throws a {@link Refusal} that names the field {@code value}
 */
public record Setting<T>(
    String name,
    String standard,
    String description,
    boolean needsApproval,
    boolean listsAssets,
    Function<String, T> parser) {
  /** One entry of a list. Commas, semicolons and spaces separate them. */
  public static final Pattern LIST_ENTRY = Pattern.compile("[^,;\\s]+");

  /** A setting whose changes need a second person. */
  public static <T> Setting<T> of(
      String name, String standard, String description, Function<String, T> parser) {
    return new Setting<>(name, standard, description, true, false, parser);
  }

  public static Setting<BigDecimal> decimal(
      String name, String standard, String min, String max, String description) {
    return of(
        name, standard, description, text -> between(Fields.decimal("value", text, 18), min, max));
  }

  /** A number from zero to {@code max}, or {@code off} for no limit, which reads as empty. */
  public static Setting<Optional<BigDecimal>> limit(
      String name, String standard, String max, String description) {
    return of(
        name,
        standard,
        description,
        text ->
            text.equalsIgnoreCase("off")
                ? Optional.empty()
                : Optional.of(between(Fields.decimal("value", text, 18), "0", max)));
  }

  public static Setting<Integer> integer(
      String name, int standard, int min, int max, String description) {
    return of(
        name,
        Integer.toString(standard),
        description,
        text ->
            between(Fields.decimal("value", text, 0), Integer.toString(min), Integer.toString(max))
                .intValue());
  }

  public static Setting<Boolean> flag(String name, boolean standard, String description) {
    return of(name, Boolean.toString(standard), description, Setting::parseFlag);
  }

  public static <E extends Enum<E> & Coded> Setting<E> choice(
      String name, E standard, String description) {
    return of(
        name,
        standard.code(),
        description,
        text -> Fields.choice("value", text, standard.getDeclaringClass()));
  }

  /** A list of assets, empty by default. It is stored as {@link AssetListSettings} says. */
  public static Setting<Set<String>> assets(String name, String description) {
    return new Setting<>(
        name,
        "",
        description,
        true,
        true,
        text ->
            LIST_ENTRY
                .matcher(text.toUpperCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toUnmodifiableSet()));
  }

  /** The same setting, but one administrator can change it alone. */
  public Setting<T> withoutApproval() {
    return new Setting<>(name, standard, description, false, listsAssets, parser);
  }

  private static BigDecimal between(BigDecimal value, String min, String max) {
    if (value.compareTo(new BigDecimal(min)) < 0 || value.compareTo(new BigDecimal(max)) > 0) {
      throw Refusal.invalid("value", "must be between " + min + " and " + max + ".");
    }
    return value;
  }

  private static boolean parseFlag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "on" -> true;
      case "false", "off" -> false;
      default -> throw Refusal.invalid("value", "must be true or false.");
    };
  }
}
