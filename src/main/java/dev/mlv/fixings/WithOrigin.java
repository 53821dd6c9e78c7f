package dev.mlv.fixings;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mlv.common.MarketOrigin;

/** A published value with one more field, which says whether the market behind it is made up. */
public record WithOrigin<T>(@JsonUnwrapped T value, boolean synthetic) {
  public static <T> WithOrigin<T> of(T value, MarketOrigin origin) {
    return new WithOrigin<>(value, origin.synthetic());
  }
}
