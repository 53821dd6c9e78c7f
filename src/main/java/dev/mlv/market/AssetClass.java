package dev.mlv.market;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A kind of asset that a budget can be given to. Any name will do, and three have a meaning. */
public record AssetClass(@JsonValue String name) implements Comparable<AssetClass> {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N} _-]{0,39}");

  /** The dollar's class. */
  public static final AssetClass CURRENCY = new AssetClass("currency");

  /** The default, and the only class that enters the dividend portfolio. */
  public static final AssetClass EQUITY = new AssetClass("equity");

  public static final AssetClass METAL = new AssetClass("metal");

  /** Reads a name as a user typed it, in any letter case. */
  public static AssetClass parse(String field, @Nullable String typed) {
    String name = Fields.required(field, typed).strip().toLowerCase(Locale.ROOT);
    if (!NAME.matcher(name).matches()) {
      throw Refusal.invalid(
          field, "must name a class in a word or two, such as currency, equity or metal.");
    }
    return new AssetClass(name);
  }

  @Override
  public int compareTo(AssetClass other) {
    return name.compareTo(other.name);
  }

  @Override
  public String toString() {
    return name;
  }
}
