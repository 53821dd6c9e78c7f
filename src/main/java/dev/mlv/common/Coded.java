package dev.mlv.common;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** An enum that users and the database know by a code: {@code IN_KIND} is {@code in-kind}. */
public interface Coded {
  String name();

  @JsonValue
  default String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Reads back a code that we stored. For users' input see {@link Fields#choice}. */
  static <E extends Enum<E> & Coded> E parse(Class<E> type, String code) {
    return Enum.valueOf(type, code.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
