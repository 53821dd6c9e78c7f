package dev.mlv.fixings;

import dev.mlv.common.Asset;
import dev.mlv.common.Failure;
import dev.mlv.common.NotReady;
import dev.mlv.common.Page;
import dev.mlv.common.PageRequest;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Alerts;
import dev.mlv.controls.Settings;
import dev.mlv.index.BasketReturn;
import dev.mlv.index.Figures;
import dev.mlv.index.Fixing;
import dev.mlv.market.PriceHistory;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.marketdata.Marks;
import dev.mlv.marketdata.TradingCalendar;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes each trading day's fixing, and answers for those that are published. */
@Service
public class Fixings {
  private static final int SYMBOLS_NAMED_MAX = 20;

  private final FixingStore store;
  private final MarketData market;
  private final TradingCalendar calendar;
  private final Settings settings;
  private final Alerts alerts;
  private final ApplicationEventPublisher events;
  private final LateActionCorrection lateActions;
  private final BudgetChanges budgets;

  Fixings(
      FixingStore store,
      MarketData market,
      TradingCalendar calendar,
      Settings settings,
      Alerts alerts,
      ApplicationEventPublisher events,
      LateActionCorrection lateActions,
      BudgetChanges budgets) {
    this.store = store;
    this.market = market;
    this.calendar = calendar;
    this.settings = settings;
    this.alerts = alerts;
    this.events = events;
    this.lateActions = lateActions;
    this.budgets = budgets;
  }

  /**
   * The day's fixing, made now unless it exists. The first one ever has a price of 1.
   *
   * @throws NotReady while too many closes are missing, or there is no estimate to be had
   * @throws Refusal if the first fixing lacks history or members
   */
  @Transactional
  public PublishedFixing fix(LocalDate date) {
    store.lock();
    Optional<PublishedFixing> latest = latest();
    if (latest.isPresent() && !latest.get().date().isBefore(date)) {
      return on(date).orElseThrow(() -> new Failure("Later days than " + date + " are fixed."));
    }
    MarketSnapshot known = market.snapshot();
    BudgetCourse course = budgets.current();
    FixingInputs inputs = inputs(known, date, course, latest.orElse(null));
    if (!inputs.hasCloses()) {
      throw new NotReady("No closes are stored for " + date + ".");
    }
    // A member with no recent close has dropped out of the new basket, so check the old one too.
    requirePrices(date, inputs, inputs.continuingWeights());
    PublishedFixing fixing =
        latest.isEmpty()
            ? inputs.publish(inputs.estimate(), false)
            : withNewBudgets(known, date, course, latest.get())
                .orElseGet(() -> estimateOrReuse(date, inputs));
    requirePrices(date, inputs, fixing.weights());
    store.add(fixing);
    alerts.clear(FixingAlert.FIXING_PRICES_MISSING, date.toString());
    alerts.clear(FixingAlert.FIXING_FAILED, date.toString());
    events.publishEvent(new FixingPublished(fixing));
    return fixing;
  }

  public Optional<PublishedFixing> on(LocalDate date) {
    return store.last(date).filter(fixing -> fixing.date().equals(date)).map(store::whole);
  }

  public Optional<PublishedFixing> latest() {
    return store.last(null).map(store::whole);
  }

  /** The latest, for a request that means nothing without one. */
  public PublishedFixing requireLatest() {
    return latest().orElseThrow(() -> Refusal.notFound("fixing yet"));
  }

  /**
   * The fixing's price without the false moves that later fixings take out. Its weights stand.
   *
   * @param marks the members' corrected prices on the fixing's date
   */
  public BigDecimal correctedPrice(PublishedFixing fixing, MarketSnapshot now, Marks marks) {
    LocalDate date = fixing.date();
    BasketReturn closes = new BasketReturn();
    for (PublishedFixing.Member member : fixing.members()) {
      Asset asset = fixing.assetOf(member, now);
      double mark = marks.find(asset).map(found -> found.price().doubleValue()).orElse(Double.NaN);
      closes.add(
          member.weight(),
          member.close(),
          mark * now.priceAdjustment(asset, member.closeDate(), date));
    }
    BigDecimal actions = lateActions.correction(market.cachedArchive(), now, date, fixing);
    return Figures.grown(fixing.price(), closes.log() + actions.doubleValue());
  }

  /** The date on which the coin cost 1. */
  public Optional<LocalDate> baseDate() {
    return store.baseDate();
  }

  /**
   * The day's published weights over that day's stored history, as the optimiser takes them. Each
   * member is named by its {@linkplain Asset#code code}.
   */
  public Fixing basket(LocalDate date) {
    PublishedFixing published = on(date).orElseThrow(() -> Refusal.notFound("fixing on " + date));
    FixingSummary summary = published.summary();
    PriceHistory history = market.snapshot().history(date, Asset::code, asset -> true);
    return Fixing.restored(
        history,
        history.dayOnOrBefore(date),
        summary.windowDays(),
        summary.anchor(),
        summary.course().inForce(),
        weightsByCode(published));
  }

  /**
   * The published weights by each member's {@linkplain Asset#code code}, as the planners take them.
   */
  public Map<String, Double> weightsByCode(PublishedFixing fixing) {
    Map<String, Double> weights = new LinkedHashMap<>();
    fixing.weights(market.snapshot()).forEach((asset, weight) -> weights.put(asset.code(), weight));
    return weights;
  }

  /** Newest first, in a period whose ends count and may be open. */
  public Page<FixingSummary> list(
      @Nullable LocalDate from, @Nullable LocalDate to, PageRequest page) {
    if (from != null && to != null && from.isAfter(to)) {
      throw Refusal.invalid("from", "must not be after 'to'.");
    }
    LocalDate unseen = page.beforeDate().minusDays(1);
    LocalDate through = to == null || to.isAfter(unseen) ? unseen : to;
    return page.page(store.newest(from, through, page.rows()), FixingSummary::date);
  }

  private FixingInputs inputs(
      MarketSnapshot known,
      LocalDate date,
      BudgetCourse course,
      @Nullable PublishedFixing previous) {
    return new FixingInputs(
        known,
        date,
        calendar.closeOf(date),
        settings.get(FixingSettings.ANCHOR),
        course,
        new MemberMatching.ById(known, date),
        previous,
        previous == null
            ? BigDecimal.ZERO
            : lateActions.correction(market.cachedArchive(), known, date, previous));
  }

  /** Empty unless the budgets take a step on the date. One that cannot be estimated is left out. */
  private Optional<PublishedFixing> withNewBudgets(
      MarketSnapshot known, LocalDate date, BudgetCourse course, PublishedFixing previous) {
    BudgetCourse stepped = budgets.on(date, course, previous, known);
    if (stepped.equals(course)) {
      return Optional.empty();
    }
    try {
      FixingInputs inputs = inputs(known, date, stepped, previous);
      PublishedFixing fixing = inputs.publish(inputs.estimate(), false);
      alerts.clear(FixingAlert.BUDGETS_UNCHANGED, "budgets");
      return Optional.of(fixing);
    } catch (Failure | Refusal e) {
      alerts.raise(
          FixingAlert.BUDGETS_UNCHANGED,
          "budgets",
          "The budgets did not move to %s on %s. %s"
              .formatted(stepped.inForce(), date, e.getMessage()));
      return Optional.empty();
    }
  }

  private PublishedFixing estimateOrReuse(LocalDate date, FixingInputs inputs) {
    try {
      return inputs.publish(inputs.estimate(), false);
    } catch (Failure | Refusal e) {
      if (store.isReuseAllowed(date)) {
        return inputs.publish(inputs.reusePrevious(), true);
      }
      String wayOut = " Two administrators can let the fixing reuse the last weights.";
      throw waitFor(FixingAlert.FIXING_FAILED, date, e.getMessage() + wayOut);
    }
  }

  private void requirePrices(LocalDate date, FixingInputs inputs, Map<String, Double> weights) {
    BigDecimal share = inputs.missingWeight(weights);
    BigDecimal limit = settings.get(FixingSettings.MISSING_WEIGHT_MAX);
    if (share.compareTo(limit) <= 0) {
      return;
    }
    List<String> missing = inputs.missing(weights.keySet());
    String message =
        "The fixing of %s waits: %s%% of the weight has no close or a held one, and the limit is %s%%."
                .formatted(date, percent(share), percent(limit))
            + " Supply or confirm the closes of %s, or have two administrators set fair values."
                .formatted(named(missing));
    throw waitFor(FixingAlert.FIXING_PRICES_MISSING, date, message);
  }

  private NotReady waitFor(FixingAlert alert, LocalDate date, String message) {
    alerts.raise(alert, date.toString(), message);
    return new NotReady(message);
  }

  /** The symbols for a message, which cannot hold hundreds. */
  public static String named(List<String> symbols) {
    int more = symbols.size() - SYMBOLS_NAMED_MAX;
    return more <= 0
        ? String.join(", ", symbols)
        : String.join(", ", symbols.subList(0, SYMBOLS_NAMED_MAX)) + " and " + more + " more";
  }

  private static BigDecimal percent(BigDecimal share) {
    return share.movePointRight(2).setScale(1, RoundingMode.UP);
  }
}
