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
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.prices.providers.PriceKind;
import dev.mlv.prices.providers.PriceKinds;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Which assets an order may offer, and which currencies it may ask for. */
@Component
class AcceptedAssets {
  /** Says why an asset is not accepted, if it is not. */
  interface Objections {
    Optional<String> to(Asset asset);
  }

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
    Objections objections = toOffers(date, known, current);
    return asset -> objections.to(asset).isEmpty();
  }

  /** Like {@link #on}, with the reasons. */
  Objections toOffers(LocalDate date, MarketSnapshot known, Settings.Snapshot current) {
    Set<Asset> refused = known.labels(date).listedIn(current.get(IssuanceSettings.REFUSED_ASSETS));
    Objections toDealing = toDealing(date, known, current);
    return asset ->
        refused.contains(asset) ? Optional.of("The operator refuses it.") : toDealing.to(asset);
  }

  /** The currency that a cash redemption for that valuation names. */
  Currency payoutCurrency(String typed, LocalDate date) {
    String code = Fields.text("currency", typed, 40).toUpperCase(Locale.ROOT);
    Currency currency =
        Currency.find(code).orElseThrow(() -> refusal("currency", code, "It is not a currency."));
    MarketSnapshot known = market.snapshot();
    Optional<String> objection = toDealing(date, known, settings.snapshot()).to(currency);
    if (objection.isPresent()) {
      throw refusal("currency", code, objection.get());
    }
    // What is paid is valued at the valuation's rate, so there must be one.
    if (known.marks(date).find(currency).filter(rate -> rate.kind() != Mark.Kind.STALE).isEmpty()) {
      throw refusal("currency", code, "It has no recent rate.");
    }
    return currency;
  }

  static Refusal refusal(String field, String label, String reason) {
    return Refusal.unacceptable("asset-not-accepted", field, label + " is not accepted. " + reason);
  }

  /** Clients deal in dollars, and in the members of every class that has weight. */
  private Objections toDealing(LocalDate date, MarketSnapshot known, Settings.Snapshot current) {
    HeldAs heldAs = HeldAs.of(current, known, date);
    Supplier<Set<AssetClass>> weighted =
        SingletonSupplier.of(
            () ->
                fixings
                    .latest()
                    .map(fixing -> fixing.classes(known))
                    .orElse(Set.of(AssetClass.EQUITY)));
    return asset -> {
      if (asset.equals(Currency.USD)) {
        return Optional.empty();
      }
      if (!known.isMember(asset, date)) {
        return Optional.of("It is not a member, or not yet confirmed as one.");
      }
      if (!weighted.get().contains(known.instruments().classOf(asset))) {
        return Optional.of("Its class has no weight in the basket.");
      }
      if (heldAs.replaces(asset)) {
        return Optional.of("The pool holds something else in its place, and cannot trade it.");
      }
      return isPricedBeforeCutOff(asset, date, known)
          ? Optional.of("Its rate is known before the cut-off.")
          : Optional.empty();
    };
  }

  private boolean isPricedBeforeCutOff(Asset asset, LocalDate date, MarketSnapshot known) {
    Instruments instruments = known.instruments();
    boolean atEcbRate =
        instruments.followsEcb(instruments.pricing(asset))
            || priceKinds.of(known, known.labels(date).of(asset), date) == PriceKind.NAMED_RATE;
    return atEcbRate && !cutOffs.precedesEcb(known, date);
  }
}
