package dev.mlv.instruments;

import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.common.InstrumentId;
import dev.mlv.common.Receivable;
import dev.mlv.market.ActionEffect;
import dev.mlv.market.ActionTerms;
import dev.mlv.market.CorporateAction;
import java.math.BigDecimal;
import java.time.LocalDate;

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
  /** The source of an action that one administrator entered and another approved. */
  public static final String OPERATOR = "operator";

  /** The source of an action that came in an administrator's file. */
  public static final String UPLOAD = "upload";

  public boolean isFromAdministrator() {
    return source.equals(OPERATOR) || source.equals(UPLOAD);
  }

  public InstrumentId instrumentId() {
    return new InstrumentId(instrument);
  }

  public LocalDate exDate() {
    return action.exDate();
  }

  public ActionEffect effect() {
    return action.effect();
  }

  /** Such as "split of AAPL on 2020-08-31: 4 for 1". */
  public String describe() {
    return ActionTerms.of(action).describe();
  }

  /** The currency that it pays in. */
  public Currency currency() {
    return Currency.USD;
  }

  /** What its cash is held as from the ex-date: a receivable if it has a pay date. */
  public Asset cashAsset() {
    return effect().payDate() == null ? currency() : new Receivable(currency(), id);
  }

  /** What a holding is afterwards: the same stock, or the acquirer's, or else cash. */
  public Asset successor() {
    if (!effect().cancelsShares()) {
      return instrumentId();
    }
    return newInstrument == Instruments.UNKNOWN ? currency() : new InstrumentId(newInstrument);
  }

  /** {@link ActionEffect#changeTo}, in the assets that the books count. */
  public Amounts changeTo(BigDecimal shares) {
    return effect()
        .changeTo(
            shares,
            instrumentId(),
            cashAsset(),
            newInstrument == Instruments.UNKNOWN ? null : new InstrumentId(newInstrument));
  }
}
