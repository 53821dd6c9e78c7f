package dev.mlv.index;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mlv.common.MarketOrigin;

/** A published value with one more field, which says whether the market behind it is made up. */
record Labelled<T>(@JsonUnwrapped T value, boolean synthetic) {
  static <T> Labelled<T> of(T value, MarketOrigin origin) {
    return new Labelled<>(value, origin.synthetic());
  }
}
