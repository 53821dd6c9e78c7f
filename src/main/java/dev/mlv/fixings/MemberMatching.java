package dev.mlv.fixings;

import dev.mlv.common.Asset;
import dev.mlv.common.InstrumentId;
import dev.mlv.fixings.PublishedFixing.Member;
import dev.mlv.instruments.Instruments;
import dev.mlv.instruments.Labels;
import dev.mlv.marketdata.MarketSnapshot;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a fixing finds its members in the fixing before it, and among the closes of earlier days. */
sealed interface MemberMatching {
  /** The asset whose close on that day counts for the member with this label. */
  Optional<Asset> assetOn(String label, LocalDate day);

  /** The members of an earlier fixing, by their labels on this one's date. */
  Map<String, Member> membersOf(PublishedFixing earlier);

  /** What is stored beside the member's symbol. */
  @Nullable Asset recorded(String label);

  /** A member is the same instrument on every day, whatever it was called. */
  record ById(MarketSnapshot market, LocalDate date) implements MemberMatching {
    @Override
    public Optional<Asset> assetOn(String label, LocalDate day) {
      return market.labels(date).find(label);
    }

    @Override
    public Map<String, Member> membersOf(PublishedFixing earlier) {
      return earlier.membersOn(market, date);
    }

    @Override
    public Asset recorded(String label) {
      return assetOn(label, date).orElseThrow();
    }
  }

  /**
   * The rule of release 0.1.0, which mistakes a member whose symbol has passed to another. Fixings
   * never change, so {@code verify} computes those of that release as it did.
   */
  record BySymbol(MarketSnapshot market, LocalDate date) implements MemberMatching {
    @Override
    public Optional<Asset> assetOn(String label, LocalDate day) {
      List<Integer> ever = market.instruments().everBearing(label);
      if (ever.isEmpty()) {
        return market.labels(day).find(label);
      }
      int bearer = market.instruments().bearer(label, day);
      return Optional.of(
          new InstrumentId(bearer != Instruments.UNKNOWN ? bearer : ever.get(ever.size() - 1)));
    }

    @Override
    public Map<String, Member> membersOf(PublishedFixing earlier) {
      Labels labels = market.labels(date);
      Map<String, Member> byLabel = new LinkedHashMap<>();
      for (Member member : earlier.members()) {
        byLabel.put(assetOn(member.symbol(), date).map(labels::of).orElse(member.symbol()), member);
      }
      return byLabel;
    }

    @Override
    public @Nullable Asset recorded(String label) {
      return null;
    }
  }
}
