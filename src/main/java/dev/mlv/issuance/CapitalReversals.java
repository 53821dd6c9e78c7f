package dev.mlv.issuance;

import dev.mlv.access.Account;
import dev.mlv.common.Amount;
import dev.mlv.common.Amounts;
import dev.mlv.common.Asset;
import dev.mlv.common.Coin;
import dev.mlv.common.Currency;
import dev.mlv.custody.BookedActions;
import dev.mlv.custody.LateMovement;
import dev.mlv.custody.PoolCharges;
import dev.mlv.custody.reversals.AddedCapital;
import dev.mlv.ledger.Book;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.reserves.Reserves;
import dev.mlv.reserves.Valuation;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Takes back additions of capital that were made with a wrong deposit. Each leaves at the coins
 * that it came in for, so that the holders' return does not bear it.
 */
@Component
class CapitalReversals implements AddedCapital {
  private final BulkOrders bulk;
  private final Orders orders;
  private final BookedActions actions;
  private final PoolCharges pool;
  private final Reserves reserves;
  private final TradingCalendar calendar;
  private final Clock clock;

  CapitalReversals(
      BulkOrders bulk,
      Orders orders,
      BookedActions actions,
      PoolCharges pool,
      Reserves reserves,
      TradingCalendar calendar,
      Clock clock) {
    this.bulk = bulk;
    this.orders = orders;
    this.actions = actions;
    this.pool = pool;
    this.reserves = reserves;
    this.calendar = calendar;
    this.clock = clock;
  }

  @Override
  public Amounts takeBack(LateMovement reversal, Amounts spent) {
    List<OrderEntity> moves = bulk.settledCapital();
    Amounts left = spent;
    // Capital that has been released again is with the operator, who owes it as a client would.
    BigDecimal coinsLeft = netCoinsSince(reversal.since(), moves);
    for (OrderEntity addition : additionsSince(reversal.since(), moves)) {
      Amounts standing =
          reversalsOf(addition, moves)
              .map(move -> move.assets().negate())
              .reduce(addition.assets(), Amounts::plus);
      for (Asset asset : standing.assets()) {
        if (asset.equals(reversal.amount().asset()) || spent.assets().contains(asset)) {
          Part part =
              partOf(addition, new Amount(asset, standing.get(asset)), left).atMost(coinsLeft);
          if (part.coins().signum() > 0) {
            record(addition, part, reversal.reference());
            left = left.plus(part.today().negate());
            coinsLeft = coinsLeft.subtract(part.coins());
          }
        }
      }
    }
    return spent.plus(left.negate());
  }

  /**
   * A part of an addition.
   *
   * @param added the assets as they went in
   * @param today what corporate actions have made of them
   * @param coins what they counted for
   */
  private record Part(Amounts added, Amounts today, BigDecimal coins) {
    static final Part NONE = new Part(Amounts.NONE, Amounts.NONE, BigDecimal.ZERO);

    Part atMost(BigDecimal limit) {
      if (limit.signum() <= 0) {
        return NONE;
      }
      return coins.compareTo(limit) <= 0
          ? this
          : new Part(added.slice(limit, coins), today.slice(limit, coins), limit);
    }
  }

  /** As much of one asset of an addition as is owed. */
  private Part partOf(OrderEntity addition, Amount line, Amounts owed) {
    Valuation then = reserves.measure(addition.date());
    Amounts whole =
        actions.effectsOf(line, Book.client(Account.OPERATOR), then.at()).stream()
            .map(BookedActions.Effect::change)
            .reduce(Amounts.of(line), Amounts::plus);
    Map<Asset, BigDecimal> common = new TreeMap<>(whole.quantities());
    common.replaceAll((asset, quantity) -> quantity.min(owed.get(asset)).max(BigDecimal.ZERO));
    Amounts today = Amounts.of(common);
    BigDecimal dollars = pool.dollars(today);
    if (dollars.signum() == 0) {
      return Part.NONE;
    }
    Amounts added = Amounts.of(line).slice(dollars, pool.dollars(whole));
    return new Part(
        added,
        today,
        Coin.MLV.divideDown(
            addition.coins().multiply(then.valueOf(added)), then.valueOf(addition.assets())));
  }

  private void record(OrderEntity addition, Part part, String reference) {
    Valuation latest = reserves.measure(reserves.latestSummary().orElseThrow().date());
    BigDecimal dollars = Currency.USD.roundDown(pool.dollars(part.today()));
    OrderEntity move =
        OrderEntity.capitalOut(new OrderEntity.Placement(clock.instant(), latest.date()), dollars);
    move.price(latest, part.coins(), dollars, part.added());
    move.markAsReversalOf(
        addition, "It takes back " + addition.id() + ", since " + reference + " was reversed.");
    orders.insert(move);
  }

  /** What was added since then and still stands, less what was released. */
  private BigDecimal netCoinsSince(Instant since, List<OrderEntity> moves) {
    List<OrderEntity> additions = additionsSince(since, moves);
    Stream<OrderEntity> reversed =
        additions.stream().flatMap(addition -> reversalsOf(addition, moves));
    Stream<OrderEntity> released =
        moves.stream()
            .filter(move -> move.kind() == Order.Kind.CAPITAL_OUT && move.reverses() == null)
            .filter(move -> calendar.closeOf(move.date()).isAfter(since));
    return coinsOf(additions.stream()).subtract(coinsOf(Stream.concat(reversed, released)));
  }

  private static List<OrderEntity> additionsSince(Instant since, List<OrderEntity> moves) {
    return moves.stream()
        .filter(move -> move.kind() == Order.Kind.CAPITAL_IN && !move.placedAt().isBefore(since))
        .toList();
  }

  private static Stream<OrderEntity> reversalsOf(OrderEntity addition, List<OrderEntity> moves) {
    return moves.stream().filter(move -> addition.id().equals(move.reverses()));
  }

  private static BigDecimal coinsOf(Stream<OrderEntity> moves) {
    return moves.map(OrderEntity::coins).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
