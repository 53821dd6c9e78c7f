package dev.mlv.distribution;

import static dev.mlv.common.Coin.MLV;

import dev.mlv.access.Account;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingGroup;
import dev.mlv.controls.Settings;
import dev.mlv.issuance.Capital;
import dev.mlv.ledger.Balances;
import dev.mlv.ledger.Book;
import dev.mlv.ledger.Entry;
import dev.mlv.ledger.EntryKind;
import dev.mlv.ledger.Ledger;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** Shares the return on a rebalancing date, and shows beforehand what that would come to. */
@Service
public class Distributions implements SettingGroup {
  private static final Setting<SplitFractions> SHARES =
      Setting.of(
          "distribution.shares",
          "0.2,0.7,0.1",
          "The fractions of each distribution for the portfolio, holders and the operator.",
          SplitFractions::parse);

  private record Plan(Distribution distribution, DistributionSplit split) {}

  private final Reserves reserves;
  private final Capital capital;
  private final Balances balances;
  private final Ledger ledger;
  private final DistributionHistory history;
  private final Settings settings;
  private final ApplicationEventPublisher events;
  private final Clock clock;
  private final HeldReturns heldReturns;

  Distributions(
      Reserves reserves,
      Capital capital,
      Balances balances,
      Ledger ledger,
      DistributionHistory history,
      Settings settings,
      ApplicationEventPublisher events,
      Clock clock,
      HeldReturns heldReturns) {
    this.reserves = reserves;
    this.capital = capital;
    this.balances = balances;
    this.ledger = ledger;
    this.history = history;
    this.settings = settings;
    this.events = events;
    this.clock = clock;
    this.heldReturns = heldReturns;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SHARES);
  }

  /** Pays at the date's valuation. Does nothing if that date or a later one has been dealt with. */
  @Transactional
  public void distribute(LocalDate date) {
    reserves.lockPool();
    if (history.existsOnOrAfter(date)) {
      return;
    }
    Valuation valuation = reserves.measure(date);
    Plan plan = plan(valuation, valuation.at());
    Distribution made = plan.distribution();

    Entry toHolders = Entry.of(EntryKind.DISTRIBUTION, date.toString(), valuation.at());
    plan.split()
        .payments()
        .forEach(
            (account, periods) ->
                toHolders.move(
                    Book.ISSUED, Book.client(account), MLV, DistributionSplit.coins(periods)));
    Entry toOperator =
        Entry.of(EntryKind.OPERATOR_SHARE, date.toString(), valuation.at())
            .move(Book.ISSUED, Book.client(Account.OPERATOR), MLV, made.operator());
    ledger.post(toHolders, toOperator);
    heldReturns.replace(made.periods());
    events.publishEvent(new Distributed(made, history.add(made, plan.split())));
  }

  /** What a distribution now would share, at the prices of the last valuation. */
  @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
  public Distribution preview() {
    LocalDate date =
        reserves.latestSummary().orElseThrow(() -> Refusal.notFound("valuation yet")).date();
    return plan(reserves.measure(date), clock.instant()).distribution();
  }

  private Plan plan(Valuation valuation, Instant end) {
    Settings.Snapshot rules = settings.snapshot();
    BigDecimal target = rules.get(Reserves.TARGET_COVER);
    Surplus surplus =
        Surplus.of(
            MLV.divideDown(valuation.collateral(), valuation.price()),
            valuation.supply(),
            capital.netCoins(),
            history.keptInPortfolio());
    List<ReturnPeriod> periods = new ArrayList<>(heldReturns.list());
    periods.add(ReturnPeriod.held(history.lastPeriodEnd().orElse(null), end, BigDecimal.ZERO));
    DistributionSplit split =
        reserves.doubtAbout(valuation).isEmpty()
            ? surplus.share(rules.get(SHARES), target, periods, this::coinSeconds)
            : DistributionSplit.nothing(DistributionOutcome.UNPRICED, periods);
    return new Plan(
        new Distribution(
            valuation.date(),
            periods.get(0).start(),
            end,
            valuation.price(),
            surplus.collateral(),
            surplus.supply(),
            surplus.unshared(),
            target,
            split.outcome(),
            split.shared(),
            split.portfolio(),
            split.holders(),
            split.operator(),
            split.coinSeconds(),
            split.payments().size(),
            split.periods()),
        split);
  }

  private SortedMap<String, BigDecimal> coinSeconds(ReturnPeriod period) {
    return balances.coinSeconds(
        Objects.requireNonNullElse(period.start(), Instant.EPOCH), period.end());
  }
}
