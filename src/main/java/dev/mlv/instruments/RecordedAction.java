package dev.mlv.instruments;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.common.InstrumentId;
import dev.mlv.market.ActionEffect;
import dev.mlv.market.CorporateAction;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/**
 * A corporate action as stored: once, however often and by whomever it was delivered.
 *
 * @param id rises in the order in which actions became known, which is not that of their ex-dates
 * @param instrument the number that its instrument keeps through changes of symbol
 * @param newInstrument that of the shares it brings, or {@link Instruments#UNKNOWN} if it brings
 *     none
 * @param source who delivered it first
 */
public record RecordedAction(
    long id, int instrument, int newInstrument, String source, CorporateAction action) {
  public InstrumentId instrumentId() {
    return new InstrumentId(instrument);
  }

  public LocalDate exDate() {
    return action.exDate();
  }

  public ActionEffect effect() {
    return action.effect();
  }

  /** The change in the assets of whoever holds that many shares. What they get is rounded down. */
  public Amounts changeTo(BigDecimal shares) {
    ActionEffect effect = effect();
    InstrumentId own = instrumentId();
    BigDecimal kept = effect.cancelsShares() ? BigDecimal.ZERO : effect.split().of(shares, own);
    Map<Asset, BigDecimal> change = new HashMap<>();
    change.put(own, kept.subtract(shares));
    change.put(Currency.USD, Currency.USD.roundDown(shares.multiply(effect.cash())));
    if (newInstrument != Instruments.UNKNOWN) {
      InstrumentId other = new InstrumentId(newInstrument);
      change.merge(other, effect.received().of(shares, other), BigDecimal::add);
    }
    return Amounts.of(change);
  }
}
