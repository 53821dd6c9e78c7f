package dev.mlv.common;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Whatever the books count: a currency, the coin, an instrument's shares, or a receivable. */
public sealed interface Asset extends Comparable<Asset>
    permits Currency, Coin, InstrumentId, Receivable {
  /**
   * Its permanent name in the database, such as USD, MLV, #12 or USD@7. Users see a symbol instead.
   */
  String code();

  /** The decimal places to which it is booked. */
  int places();

  /** Reads back a code that we stored. */
  static Asset of(String code) {
    if (code.startsWith(InstrumentId.PREFIX)) {
      return new InstrumentId(Integer.parseInt(code, 1, code.length(), 10));
    }
    int separator = code.indexOf(Receivable.SEPARATOR);
    if (separator > 0) {
      return new Receivable(
          new Currency(code.substring(0, separator)),
          Long.parseLong(code.substring(separator + 1)));
    }
    return code.equals(Coin.MLV.code()) ? Coin.MLV : new Currency(code);
  }

  default boolean isStock() {
    return this instanceof InstrumentId;
  }

  /** The id that replies show beside a symbol; null for whatever is not a stock. */
  default @Nullable InstrumentId instrumentId() {
    return this instanceof InstrumentId id ? id : null;
  }

  /**
   * The currency that it is, or is owed or quoted in. Instruments and the coin are quoted in
   * dollars.
   */
  default Currency currency() {
    return this instanceof Currency money ? money : Currency.USD;
  }

  /** Rounds toward zero, as for whatever the pool pays out. */
  default BigDecimal roundDown(BigDecimal quantity) {
    return quantity.setScale(places(), RoundingMode.DOWN);
  }

  /** Rounds away from zero, as for whatever must be enough. */
  default BigDecimal roundUp(BigDecimal quantity) {
    return quantity.setScale(places(), RoundingMode.UP);
  }

  /** The quantity that {@code dividend / divisor} comes to, rounded toward zero. */
  default BigDecimal divideDown(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, places(), RoundingMode.DOWN);
  }

  /** Instruments come first, in the order of their ids, and then the rest by code. */
  @Override
  default int compareTo(Asset other) {
    if (this instanceof InstrumentId id && other instanceof InstrumentId otherId) {
      return Integer.compare(id.number(), otherId.number());
    }
    return isStock() == other.isStock() ? code().compareTo(other.code()) : isStock() ? -1 : 1;
  }
}
