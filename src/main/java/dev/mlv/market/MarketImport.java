package dev.mlv.market;

import dev.mlv.common.Assets;
import dev.mlv.common.Refusal;
import dev.mlv.market.CorporateAction.Dividend;
import java.time.LocalDate;
import java.util.Arrays;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores price history. */
@Service
public class MarketImport {
  private final MarketData market;

  MarketImport(MarketData market) {
    this.market = market;
  }

  /** Stores the days up to {@code through} that are not yet stored. New symbols become members. */
  @Transactional
  public void load(PriceHistory history, LocalDate through) {
    if (!history.symbols().get(0).equals(Assets.USD)) {
      throw Refusal.invalid("The service's members must be quoted in dollars.");
    }
    Draft draft = market.draft();
    int[] instruments = new int[history.symbols().size()];
    Arrays.fill(instruments, Instruments.UNKNOWN);
    for (int day = 0; day <= history.dayOnOrBefore(through); day++) {
      LocalDate date = history.dates().get(day);
      if (draft.base().closes().day(date) >= 0) {
        continue;
      }
      CloseBatch batch = draft.closes(date, Mark.Kind.OWN);
      for (int asset = 1; asset < instruments.length; asset++) {
        String symbol = history.symbols().get(asset);
        if (history.isQuoted(day, asset)) {
          if (instruments[asset] == Instruments.UNKNOWN) {
            instruments[asset] = draft.findOrAddMember(symbol, through);
          }
          batch.add(instruments[asset], history.close(day, asset));
        }
        if (history.dividend(day, asset) > 0 && instruments[asset] != Instruments.UNKNOWN) {
          var dividend = new Dividend(symbol, date, Prices.decimal(history.dividend(day, asset)));
          draft.add(instruments[asset], "history", dividend);
        }
      }
    }
    market.save(draft, "history through " + through);
  }
}
