package dev.mlv.common;

/**
 * What one corporate action is yet to pay, in a currency. It is valued at par and becomes that
 * currency on the pay date. Until then it cannot be spent, withdrawn or traded.
 *
 * @param actionId the dividend that it stems from
 */
public record Receivable(@Override Currency currency, long actionId) implements Asset {
  public static final char SEPARATOR = '@';

  @Override
  public String code() {
    return currency.code() + SEPARATOR + actionId;
  }

  @Override
  public int places() {
    return currency.places();
  }

  @Override
  public String toString() {
    return code();
  }
}
