package dev.mlv.fixings;

import dev.mlv.common.Asset;
import dev.mlv.common.Tokens;
import dev.mlv.fixings.PublishedFixing.Member;
import dev.mlv.index.Anchor;
import dev.mlv.index.BasketReturn;
import dev.mlv.index.Budgets;
import dev.mlv.index.Estimator;
import dev.mlv.index.Figures;
import dev.mlv.index.Fixing;
import dev.mlv.index.Window;
import dev.mlv.market.AssetClass;
import dev.mlv.market.PriceHistory;
import dev.mlv.marketdata.Mark;
import dev.mlv.marketdata.MarketSnapshot;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one day's fixing depends on, and the arithmetic from there to what is published.
 * The service and the proof both go through here, so they cannot drift apart.
 */
final class FixingInputs {
  private final MarketSnapshot market;
  private final LocalDate date;
  private final Instant observedAt;
  private final Anchor anchor;
  private final BudgetCourse course;
  private final MemberMatching matching;
  private final BigDecimal correction;
  private final @Nullable PublishedFixing previous;
  private final PriceHistory history;
  private final int day;

  FixingInputs(
      MarketSnapshot market,
      LocalDate date,
      Instant observedAt,
      Anchor anchor,
      BudgetCourse course,
      MemberMatching matching,
      @Nullable PublishedFixing previous,
      BigDecimal correction) {
    this.correction = correction.stripTrailingZeros();
    this.matching = matching;
    this.market = market;
    this.date = date;
    this.observedAt = observedAt;
    this.anchor = anchor;
    this.course = course;
    this.previous = previous;
    this.history =
        market.history(
            date, market.labels(date)::of, candidates(market, course.inForce(), previous));
    this.day = history.dayOnOrBefore(date);
  }

  /**
   * Without budgets the classes are not told apart. A currency or a metal that is added to a
   * running coin then waits for its budget, or it would take its weight at once and unannounced.
   */
  private static Predicate<Asset> candidates(
      MarketSnapshot market, Budgets budgets, @Nullable PublishedFixing previous) {
    if (!budgets.isEmpty() || previous == null) {
      return asset -> true;
    }
    Set<AssetClass> classes = previous.classes(market);
    return asset -> classes.contains(market.instruments().classOf(asset));
  }

  /** Whether the day's closes are stored at all. Nothing else here works without them. */
  boolean hasCloses() {
    return day >= 0 && history.dates().get(day).equals(date);
  }

  Fixing estimate() {
    return new Estimator(anchor, course.inForce()).fix(history, day);
  }

  /** The previous weights, scaled up over those members that remain and have a price. */
  Fixing reusePrevious() {
    return Fixing.restored(
        history,
        day,
        Objects.requireNonNull(previous).summary().windowDays(),
        anchor,
        course.inForce(),
        previousWeights());
  }

  /** The previous fixing's members that are members still, under today's labels. */
  Map<String, Double> continuingWeights() {
    Map<String, Double> weights = previousWeights();
    weights.keySet().removeIf(symbol -> history.asset(symbol) < 0);
    return weights;
  }

  /** Those of the symbols whose close is absent or held for review. */
  List<String> missing(Collection<String> symbols) {
    return symbols.stream()
        .filter(symbol -> mark(symbol, date).map(Mark::isMissing).orElse(true))
        .toList();
  }

  BigDecimal missingWeight(Map<String, Double> weights) {
    return Figures.of(missing(weights.keySet()).stream().mapToDouble(weights::get).sum());
  }

  /** The fixing that these inputs give with a basket, which is estimated or else reused. */
  PublishedFixing publish(Fixing basket, boolean reused) {
    Map<String, Double> weights = basket.weightsBySymbol();
    List<Member> members = new ArrayList<>();
    weights.forEach((symbol, weight) -> members.add(member(symbol, weight)));
    FixingSummary summary =
        new FixingSummary(
            date,
            previous == null ? Figures.of(1) : priceAfter(previous, weights),
            members.size(),
            observedAt,
            anchor,
            course,
            basket.window().length(),
            reused ? Objects.requireNonNull(previous).summary().weightsDate() : date,
            weights.keySet().stream().filter(this::hasFairValue).toList(),
            missingWeight(weights),
            correction,
            market.version(),
            hash(basket.window()));
    return new PublishedFixing(summary, members);
  }

  /** Only returns enter the price, so a member that joins or leaves cannot make it jump. */
  private BigDecimal priceAfter(PublishedFixing before, Map<String, Double> weights) {
    Map<String, Member> used = previousMembers();
    BasketReturn basket = new BasketReturn();
    weights.forEach(
        (symbol, weight) -> {
          Member member = used.get(symbol);
          double start = member == null ? adjusted(symbol, before.date()) : asUsed(symbol, member);
          basket.add(weight, start, adjusted(symbol, date));
        });
    return Figures.grown(before.price(), basket.log() + correction.doubleValue());
  }

  /**
   * The close that the previous fixing used, in today's shares. Were we to start from the stored
   * close, a price that has since been corrected or has come late would stay in the coin for good.
   */
  private double asUsed(String symbol, Member member) {
    double correction = member.close() / raw(symbol, member.closeDate());
    return adjusted(symbol, member.closeDate()) * correction;
  }

  private Member member(String symbol, double weight) {
    int quoted = day;
    while (!history.isQuoted(quoted, history.asset(symbol))) {
      quoted--;
    }
    LocalDate closeDate = history.dates().get(quoted);
    return new Member(matching.recorded(symbol), symbol, weight, raw(symbol, closeDate), closeDate);
  }

  private double adjusted(String symbol, LocalDate on) {
    int found = history.dayOnOrBefore(on);
    return found < 0 ? Double.NaN : history.close(found, history.asset(symbol));
  }

  private double raw(String symbol, LocalDate on) {
    return mark(symbol, on).map(mark -> mark.price().doubleValue()).orElse(Double.NaN);
  }

  private boolean hasFairValue(String symbol) {
    return mark(symbol, date).filter(m -> m.kind() == Mark.Kind.FAIR_VALUE).isPresent();
  }

  private Map<String, Double> previousWeights() {
    Map<String, Double> weights = new LinkedHashMap<>();
    previousMembers().forEach((symbol, member) -> weights.put(symbol, member.weight()));
    return weights;
  }

  private Map<String, Member> previousMembers() {
    return previous == null ? Map.of() : matching.membersOf(previous);
  }

  private Optional<Mark> mark(String symbol, LocalDate on) {
    return matching.assetOn(symbol, on).flatMap(market.marks(on)::find);
  }

  /** Covers the fixing before, so the latest hash vouches for every input since the base date. */
  private String hash(Window window) {
    String header =
        String.join(
            "\n",
            date.toString(),
            observedAt.toString(),
            course.inForce().isEmpty() ? anchor.code() : anchor.code() + " " + course.inForce(),
            previous == null ? "" : previous.price().toPlainString(),
            previous == null ? "" : previous.summary().inputsHash(),
            String.join(",", window.symbols()));
    MessageDigest digest = Tokens.sha256();
    digest.update((header + "\n").getBytes(StandardCharsets.UTF_8));
    ByteBuffer closes = ByteBuffer.allocate(window.size() * Double.BYTES);
    for (int past = day - window.length(); past <= day; past++) {
      closes.clear();
      for (int place = 0; place < window.size(); place++) {
        closes.putDouble(history.close(past, window.member(place)));
      }
      digest.update(closes.flip());
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
