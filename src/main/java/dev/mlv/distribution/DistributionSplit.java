package dev.mlv.distribution;

import static dev.mlv.common.Coin.MLV;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Who gets what of an amount, in coins. Every payment is rounded down and the portfolio takes what
 * is left, so the parts always sum to the whole.
 *
 * @param periods oldest first
 * @param payments each account's, with one for each period that it is paid for
 */
record DistributionSplit(
    DistributionOutcome outcome,
    BigDecimal operator,
    List<ReturnPeriod> periods,
    SortedMap<String, List<Payout.Period>> payments) {
  private static final BigDecimal NONE = MLV.roundDown(BigDecimal.ZERO);

  /** The ledger's owner of coins that no account has a claim to. */
  private static final String NOBODY = "";

  /** Each owner's time-weighted balance in a period. */
  interface CoinSeconds {
    SortedMap<String, BigDecimal> in(ReturnPeriod period);
  }

  static DistributionSplit nothing(DistributionOutcome reason, List<ReturnPeriod> periods) {
    return new DistributionSplit(reason, NONE, periods, Collections.emptySortedMap());
  }

  /**
   * Pays the periods' claims, oldest first, until the amount is used up. The claim of a period in
   * which no account held coins passes to the next.
   */
  static DistributionSplit of(
      DistributionOutcome outcome,
      BigDecimal amount,
      SplitFractions shares,
      List<ReturnPeriod> claims,
      CoinSeconds coinSeconds) {
    List<ReturnPeriod> periods = new ArrayList<>();
    SortedMap<String, List<Payout.Period>> payments = new TreeMap<>();
    BigDecimal left = amount;
    BigDecimal passedOn = NONE;
    for (ReturnPeriod claim : claims) {
      ReturnPeriod period = claim.earning(passedOn);
      passedOn = NONE;
      BigDecimal shared = left.min(period.carriedForward());
      if (shared.signum() > 0) {
        SortedMap<String, BigDecimal> owners = coinSeconds.in(period);
        if (owners.keySet().stream().allMatch(NOBODY::equals)) {
          passedOn = period.carriedForward();
          period = period.earning(passedOn.negate());
        } else {
          period = period.sharing(shared, sum(owners.values().stream()));
          pay(period, shares, owners, payments);
          left = left.subtract(shared);
        }
      }
      periods.add(period);
    }
    return new DistributionSplit(
        left.signum() > 0 ? DistributionOutcome.NO_HOLDERS : outcome,
        MLV.roundDown(amount.subtract(left).multiply(shares.operator())),
        periods,
        payments);
  }

  BigDecimal shared() {
    return NONE.add(sum(periods.stream().map(ReturnPeriod::shared)));
  }

  BigDecimal holders() {
    return NONE.add(sum(payments.values().stream().map(DistributionSplit::coins)));
  }

  BigDecimal portfolio() {
    return shared().subtract(operator).subtract(holders());
  }

  /** That of all coins in the periods that are paid, whether or not they have an owner. */
  BigDecimal coinSeconds() {
    return sum(periods.stream().map(ReturnPeriod::coinSeconds));
  }

  boolean paysSeveralPeriods() {
    return periods.stream().filter(period -> period.shared().signum() > 0).count() > 1;
  }

  static BigDecimal coins(List<Payout.Period> payment) {
    return sum(payment.stream().map(Payout.Period::coins));
  }

  static BigDecimal coinSeconds(List<Payout.Period> payment) {
    return sum(payment.stream().map(Payout.Period::coinSeconds));
  }

  private static void pay(
      ReturnPeriod period,
      SplitFractions shares,
      SortedMap<String, BigDecimal> owners,
      Map<String, List<Payout.Period>> payments) {
    BigDecimal forHolders = period.shared().multiply(shares.holders());
    owners.forEach(
        (owner, coinSeconds) -> {
          BigDecimal coins = MLV.divideDown(forHolders.multiply(coinSeconds), period.coinSeconds());
          if (coins.signum() > 0 && !owner.equals(NOBODY)) {
            payments
                .computeIfAbsent(owner, account -> new ArrayList<>(1))
                .add(new Payout.Period(period.end(), coinSeconds, coins));
          }
        });
  }

  private static BigDecimal sum(Stream<BigDecimal> amounts) {
    return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
