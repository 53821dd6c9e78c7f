package dev.mlv.common;

import com.fasterxml.jackson.annotation.JsonValue;

/** The number that an instrument keeps for life, whatever its symbols. */
public record InstrumentId(@JsonValue int number) implements Asset {
  static final String PREFIX = "#";
  static final int PLACES = 9;

  @Override
  public String code() {
    return PREFIX + number;
  }

  @Override
  public int places() {
    return PLACES;
  }

  @Override
  public String toString() {
    return code();
  }
}
