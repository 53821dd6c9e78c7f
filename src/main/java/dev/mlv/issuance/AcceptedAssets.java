package dev.mlv.issuance;

import dev.mlv.common.Asset;
import dev.mlv.common.Currency;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Settings;
import dev.mlv.fixings.CutOffs;
import dev.mlv.fixings.Fixings;
import dev.mlv.instruments.Instruments;
import dev.mlv.market.AssetClass;
import dev.mlv.marketdata.HeldAs;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.prices.providers.PriceKind;
import dev.mlv.prices.providers.PriceKinds;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Which assets an order may offer, and which currencies it may ask for. */
@Component
class AcceptedAssets {

  private final PriceKinds priceKinds;
  private final CutOffs cutOffs;
  private final Fixings fixings;
  private final MarketData market;
  private final Settings settings;

  AcceptedAssets(
      PriceKinds priceKinds,
      CutOffs cutOffs,
      Fixings fixings,
      MarketData market,
      Settings settings) {
    this.priceKinds = priceKinds;
    this.cutOffs = cutOffs;
    this.fixings = fixings;
    this.market = market;
    this.settings = settings;
  }

  /** What a mint or an addition of capital may offer: the basket, less what the operator lists. */
  Predicate<Asset> on(LocalDate date, MarketSnapshot known, Settings.Snapshot current) {
    Set<Asset> refused = known.labels(date).listedIn(current.get(IssuanceSettings.REFUSED_ASSETS));
    return inBasket(date, known, current).and(asset -> !refused.contains(asset));
  }

  /** The currency that a cash redemption for that valuation names. */
  Currency payoutCurrency(String typed, LocalDate date) {
    String code = Fields.text("currency", typed, 40).toUpperCase(Locale.ROOT);
    return Currency.find(code)
        .filter(inBasket(date, market.snapshot(), settings.snapshot()))
        .orElseThrow(
            () ->
                Refusal.unacceptable(
                    "asset-not-accepted",
                    "currency",
                    "currency must be USD or a currency of the basket that the pool trades, not "
                        + code
                        + "."));
  }

  /**
   * Dollars, and the members of every class that has weight. A member whose price is observed
   * before the cut-off is left out, or a client could deal on a price already seen. So is one that
   * the pool holds as something else, since it cannot trade it.
   */
  private Predicate<Asset> inBasket(
      LocalDate date, MarketSnapshot known, Settings.Snapshot current) {
    HeldAs heldAs = HeldAs.of(current, known, date);
    Supplier<Set<AssetClass>> weighted =
        SingletonSupplier.of(
            () ->
                fixings
                    .latest()
                    .map(fixing -> fixing.classes(known))
                    .orElse(Set.of(AssetClass.EQUITY)));
    return asset ->
        asset.equals(Currency.USD)
            || (known.isMember(asset, date)
                && weighted.get().contains(known.instruments().classOf(asset))
                && !heldAs.replaces(asset)
                && !isPricedBeforeCutOff(asset, date, known));
  }

  private boolean isPricedBeforeCutOff(Asset asset, LocalDate date, MarketSnapshot known) {
    Instruments instruments = known.instruments();
    boolean atEcbRate =
        instruments.followsEcb(instruments.pricing(asset))
            || priceKinds.of(known, known.labels(date).of(asset), date) == PriceKind.NAMED_RATE;
    return atEcbRate && !cutOffs.precedesEcb(known, date);
  }
}
