package dev.mlv.restatements;

import dev.mlv.access.Audit;
import dev.mlv.access.Caller;
import dev.mlv.controls.Alerts;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.MarketSnapshot;
import dev.mlv.reserves.Reserves;
import dev.mlv.trading.orders.TradingProgress;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the one outstanding restatement in line with the market, as that is corrected. */
@Service
public class RestatementFinder {

  /** The request for approval names each one, and somebody has to read it. */
  private static final int CORRECTIONS_MAX = 200;

  private final PricedDays pricedDays;
  private final CorrectedDays correctedDays;
  private final SettledOrders settledOrders;
  private final RestatementRepository repository;
  private final RestatementLines lines;
  private final MarketData market;
  private final TradingProgress progress;
  private final Reserves reserves;
  private final Alerts alerts;
  private final Audit audit;
  private final Clock clock;

  RestatementFinder(
      PricedDays pricedDays,
      CorrectedDays correctedDays,
      SettledOrders settledOrders,
      RestatementRepository repository,
      RestatementLines lines,
      MarketData market,
      TradingProgress progress,
      Reserves reserves,
      Alerts alerts,
      Audit audit,
      Clock clock) {
    this.pricedDays = pricedDays;
    this.correctedDays = correctedDays;
    this.settledOrders = settledOrders;
    this.repository = repository;
    this.lines = lines;
    this.market = market;
    this.progress = progress;
    this.reserves = reserves;
    this.alerts = alerts;
    this.audit = audit;
    this.clock = clock;
  }

  /**
   * Looks at the days that may have changed since the last call. It may be run at any time.
   *
   * @return false if it must wait for a corporate action to be booked, which may change slices
   */
  @Transactional
  public boolean check() {
    if (pricedDays.toCheck(market.snapshot().version()).isEmpty()) {
      return true;
    }
    reserves.lockPool();
    MarketSnapshot now = market.snapshot();
    if (now.lastActionId() > progress.state().lastAction()) {
      return false;
    }
    Optional<Restatement> outstanding = repository.outstanding();
    List<RestatedOrder> listed =
        outstanding.map(found -> lines.orders(found.id())).orElse(List.of());
    SortedSet<LocalDate> dates = new TreeSet<>(pricedDays.toCheck(now.version()));
    listed.forEach(order -> dates.add(order.date()));

    List<RestatedOrder> orders = new ArrayList<>();
    Set<Correction> corrections = new LinkedHashSet<>();
    for (LocalDate date : dates) {
      CorrectedDay day = correctedDays.on(date, now);
      if (orders.addAll(restate(date, day))) {
        corrections.addAll(
            day.corrections().isEmpty() ? List.of(Correction.undone(date)) : day.corrections());
      }
    }
    pricedDays.markChecked(dates, now.version());
    if (!orders.equals(listed)) {
      outstanding.ifPresent(this::supersede);
      if (!orders.isEmpty()) {
        open(orders, corrections);
      }
    }
    repository
        .outstanding()
        .filter(found -> found.status() == Restatement.Status.OPEN)
        .ifPresent(this::alert);
    return true;
  }

  private List<RestatedOrder> restate(LocalDate date, CorrectedDay day) {
    Map<String, BigDecimal> settled = lines.settledLosses(date);
    if (day.corrections().isEmpty() && settled.isEmpty()) {
      return List.of();
    }
    return settledOrders.valuedAt(date, day.marks()).stream()
        .flatMap(
            order ->
                order
                    .restate(date, day.price(), settled.getOrDefault(order.id(), BigDecimal.ZERO))
                    .stream())
        .toList();
  }

  private void supersede(Restatement outdated) {
    repository.update(outdated.id(), RestatementEntity::supersede);
    audit.record(Caller.SYSTEM, "restatement.superseded", outdated.id(), outdated.subject());
    RestatementAlert.clearAll(alerts, outdated.id());
  }

  private void open(List<RestatedOrder> orders, Set<Correction> corrections) {
    List<RestatedAccount> accounts = byAccount(orders);
    Restatement opened =
        repository
            .insert(new RestatementEntity(orders, accounts, describe(corrections), clock.instant()))
            .toRestatement();
    lines.add(opened.id(), orders, accounts);
    audit.record(Caller.SYSTEM, "restatement.opened", opened.id(), opened.subject());
  }

  private void alert(Restatement open) {
    alerts.raise(
        RestatementAlert.RESTATEMENT_OPEN,
        open.id(),
        "A correction changes %s by 0.5%% or more, and %s coins are due to the losers. %s"
            .formatted(open.subject(), open.toPay().toPlainString(), open.corrections().get(0)));
  }

  /** The largest amount due comes last, so that lists start with it. */
  private List<RestatedAccount> byAccount(List<RestatedOrder> orders) {
    Map<String, RestatedAccount.Earlier> earlier = lines.settledByAccount();
    Map<String, BigDecimal> losses = new TreeMap<>();
    orders.forEach(order -> losses.merge(order.account(), order.loss(), BigDecimal::add));
    return losses.entrySet().stream()
        .map(
            loss ->
                RestatedAccount.of(
                    loss.getKey(),
                    loss.getValue(),
                    earlier.getOrDefault(loss.getKey(), RestatedAccount.Earlier.NOTHING)))
        .sorted(Comparator.comparing(RestatedAccount::due))
        .toList();
  }

  private static List<String> describe(Set<Correction> corrections) {
    int more = corrections.size() - CORRECTIONS_MAX;
    return Stream.concat(
            corrections.stream()
                .sorted(Correction.MOST_DOUBTFUL_FIRST)
                .limit(CORRECTIONS_MAX)
                .map(Correction::description),
            more > 0 ? Stream.of("And " + more + " more.") : Stream.empty())
        .toList();
  }
}
