package dev.mlv.trading.orders;

import static dev.mlv.common.Assets.USD;

import dev.mlv.common.Assets;
import dev.mlv.ledger.Holdings;
import dev.mlv.market.CorporateAction;
import dev.mlv.market.CorporateAction.CashMerger;
import dev.mlv.market.CorporateAction.Dividend;
import dev.mlv.market.CorporateAction.SpinOff;
import dev.mlv.market.CorporateAction.Split;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** What one corporate action does to a number of shares, under the symbols of a given day. */
public record ActionEffect(CorporateAction action, MarketSnapshot market, LocalDate today) {
  /** The ledger's name for the stock. */
  public String asset() {
    return market.symbolOn(action.symbol(), today);
  }

  /** If the stock was renamed since the ex-date, the books held it then under its old symbol. */
  public List<String> symbols() {
    return Stream.of(asset(), market.symbolOn(action.symbol(), action.exDate()))
        .distinct()
        .toList();
  }

  /** The change in the holder's assets, with what it receives rounded toward zero. */
  public Holdings on(BigDecimal shares) {
    String asset = asset();
    if (action instanceof Split split) {
      BigDecimal after =
          Assets.divideDown(asset, shares.multiply(split.newShares()), split.oldShares());
      return Holdings.of(asset, after.subtract(shares));
    }
    if (action instanceof Dividend dividend) {
      return cash(shares, dividend.cashPerShare());
    }
    if (action instanceof SpinOff spinOff) {
      String child = market.symbolOn(spinOff.newSymbol(), today);
      return Holdings.of(
          child,
          Assets.divideDown(child, shares.multiply(spinOff.newShares()), spinOff.oldShares()));
    }
    if (action instanceof CashMerger merger) {
      return Holdings.of(asset, shares.negate()).plus(cash(shares, merger.cashPerShare()));
    }
    return Holdings.NONE;
  }

  private static Holdings cash(BigDecimal shares, BigDecimal perShare) {
    return Holdings.of(USD, Assets.roundDown(USD, shares.multiply(perShare)));
  }
}
