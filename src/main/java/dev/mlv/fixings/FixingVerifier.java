package dev.mlv.fixings;

import dev.mlv.common.Counts;
import dev.mlv.common.Failure;
import dev.mlv.common.Progress;
import dev.mlv.common.Refusal;
import dev.mlv.common.Verifier;
import dev.mlv.fixings.PublishedFixing.Member;
import dev.mlv.index.Fixing;
import dev.mlv.marketdata.MarketArchive;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Computes every stored fixing again from the prices as they were stored at the time, and names the
 * first that differs. All later ones build on that one, so it stops there.
 */
@Component
class FixingVerifier implements Verifier {
  /** Another machine may land anywhere within the estimator's 1e-8, and so may this one. */
  private static final double WEIGHT_TOLERANCE = 2e-8;

  private final FixingStore store;
  private final MarketData market;
  private final LateActionCorrection lateActions;

  FixingVerifier(FixingStore store, MarketData market, LateActionCorrection lateActions) {
    this.store = store;
    this.market = market;
    this.lateActions = lateActions;
  }

  @Override
  public Verdict verify() {
    MarketArchive archive = market.archive();
    int count = store.count();
    PublishedFixing previous = null;
    try (Progress progress = Progress.start("Fixings", count)) {
      for (int checked = 1; checked <= count; checked++) {
        FixingSummary next = store.first(previous == null ? null : previous.date()).orElseThrow();
        PublishedFixing stored = store.readWhole(next);
        Optional<String> fault = fault(archive, stored, previous);
        if (fault.isPresent()) {
          String sentence = "The fixing of " + stored.date() + " differs: " + fault.get();
          return new Verdict(checked + " of " + Counts.of(count, "fixing"), List.of(sentence));
        }
        previous = stored;
        progress.step();
      }
    }
    return new Verdict(Counts.of(count, "fixing"), List.of());
  }

  private Optional<String> fault(
      MarketArchive archive, PublishedFixing stored, @Nullable PublishedFixing previous) {
    FixingSummary summary = stored.summary();
    boolean reused = summary.weightsReused();
    if (reused && (previous == null || !store.isReuseAllowed(stored.date()))) {
      return Optional.of("it reuses earlier weights, which nobody approved.");
    }
    try {
      MarketSnapshot then = archive.at(summary.marketVersion());
      MemberMatching matching =
          stored.isBySymbol()
              ? new MemberMatching.BySymbol(then, stored.date())
              : new MemberMatching.ById(then, stored.date());
      // Release 0.1.0 made no corrections.
      BigDecimal correction =
          previous == null || stored.isBySymbol()
              ? BigDecimal.ZERO
              : lateActions.correction(archive, then, stored.date(), previous);
      FixingInputs inputs =
          new FixingInputs(
              then,
              stored.date(),
              stored.observedAt(),
              summary.anchor(),
              summary.course(),
              matching,
              previous,
              correction);
      if (!inputs.hasCloses()) {
        return Optional.of("its closes are no longer stored.");
      }
      Fixing basket = reused ? inputs.reusePrevious() : inputs.estimate();
      // The stored weights, once shown to be right, must give the stored price to the last digit.
      return basketFault(stored, inputs.publish(basket, reused))
          .or(() -> figureFault(stored, inputs.publish(basket.with(stored.weights()), reused)));
    } catch (Failure | Refusal e) {
      return Optional.of("it cannot be computed again. " + e.getMessage());
    }
  }

  private static Optional<String> basketFault(PublishedFixing stored, PublishedFixing computed) {
    if (!stored.summary().inputsHash().equals(computed.summary().inputsHash())) {
      return Optional.of(
          "its inputs no longer have the hash that was published. A stored price, its settings or"
              + " the fixing before it has been changed.");
    }
    List<Member> members = stored.members();
    if (!members.stream()
        .map(Member::symbol)
        .toList()
        .equals(List.copyOf(computed.weights().keySet()))) {
      return Optional.of("its members are not those that its inputs give.");
    }
    double error =
        IntStream.range(0, members.size())
            .mapToDouble(
                i -> Math.abs(members.get(i).weight() - computed.members().get(i).weight()))
            .sum();
    return error <= WEIGHT_TOLERANCE
        ? Optional.empty()
        : Optional.of("its weights are " + error + " in all from those that its inputs give.");
  }

  private static Optional<String> figureFault(PublishedFixing stored, PublishedFixing computed) {
    if (stored.price().compareTo(computed.price()) != 0) {
      return Optional.of(
          "its price is %s, and its inputs give %s."
              .formatted(stored.price().toPlainString(), computed.price().toPlainString()));
    }
    return stored.equals(computed)
        ? Optional.empty()
        : Optional.of("its closes or other details are not those that its inputs give.");
  }
}
