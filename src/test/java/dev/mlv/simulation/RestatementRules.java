package dev.mlv.simulation;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static java.math.MathContext.DECIMAL128;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlv.fixings.Fixings;
import dev.mlv.marketdata.TradingCalendar;
import dev.mlv.restatements.RestatementFinder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import tools.jackson.databind.JsonNode;

/** Corrects past closes, and works out for itself what each account is then due, in coins. */
final class RestatementRules {

  private static final String ROUTE = "/v1/restatements";

  /** The service rounds a corrected price to 12 places. */
  private static final Offset<BigDecimal> ROUNDING = within(new BigDecimal("1e-5"));

  /** The coins and the assets are signed as the client got them. */
  private record Settled(
      String id,
      String account,
      Pool opening,
      BigDecimal fee,
      BigDecimal coins,
      Map<String, BigDecimal> assets) {}

  private record Approved(
      String id, Map<Settled, BigDecimal> losses, Map<String, BigDecimal> due) {}

  private final World world;
  private final List<Settled> orders = new ArrayList<>();
  private final Map<LocalDate, Map<String, BigDecimal>> corrected = new HashMap<>();
  private final Map<Settled, BigDecimal> settledLosses = new HashMap<>();
  private final Map<String, BigDecimal> paid = new HashMap<>();
  private Approved approved;

  RestatementRules(World world) {
    this.world = world;
  }

  void orderSettled(Books.Booking booking, World.Placed order, Pool opening) {
    var assets = booking.into(Books.POOL);
    assets.replaceAll((asset, quantity) -> quantity.negate());
    orders.add(
        new Settled(
            booking.reference(),
            order.owner().id(),
            opening,
            order.fee(),
            booking.newCoins(),
            assets));
  }

  /** Only a close that no later day carries forward, so that the exchange's later prices stand. */
  void correctClose() {
    if (orders.isEmpty()) {
      return;
    }
    LocalDate date =
        world.pick(orders.subList(Math.max(0, orders.size() - 12), orders.size())).opening().date();
    String stock = world.pick(world.exchange.stocks());
    LocalDate next = world.coin.bean(TradingCalendar.class).next(date);
    if (next.isAfter(world.completed)
        || Stream.of(date, next).anyMatch(day -> world.exchange.on(day).halted().contains(stock))) {
      return;
    }
    BigDecimal close =
        world
            .exchange
            .on(date)
            .prices()
            .get(stock)
            .multiply(new BigDecimal(world.pick(List.of("0.8", "0.9", "1.15"))));
    BigDecimal before =
        corrected.computeIfAbsent(date, unused -> new HashMap<>()).put(stock, close);
    if (before == null || before.compareTo(close) != 0) {
      String file = "date,%s\n%s,%s\n".formatted(stock, date, close.toPlainString());
      world.service.approve(
          world
              .service
              .admin()
              .upload("/v1/market/uploads", Map.of("prices", file))
              .ok()
              .text("/approvalId"));
    }
  }

  /** Approves the open restatement, if it is due what the simulation expects. */
  void approve() {
    if (!world.coin.bean(RestatementFinder.class).check() || isStillApproved()) {
      return;
    }
    Map<Settled, BigDecimal> losses = new HashMap<>();
    corrected.keySet().forEach(date -> losses.putAll(unsettledLosses(date)));
    List<String> open = world.service.admin().get(ROUTE + "?status=open").each("id");
    assertThat(open).hasSize(losses.isEmpty() ? 0 : 1);
    if (open.isEmpty()) {
      return;
    }
    String path = ROUTE + "/" + open.get(0);
    assertThat(world.service.admin().get(path + "/orders?limit=1000").each("orderId"))
        .containsExactlyInAnyOrderElementsOf(losses.keySet().stream().map(Settled::id).toList());
    Map<String, BigDecimal> due = new HashMap<>();
    for (JsonNode line : world.service.admin().get(path + "/accounts").json().path("items")) {
      String account = line.path("account").asString();
      BigDecimal netLoss = lossOf(account, settledLosses).add(lossOf(account, losses));
      due.put(account, new BigDecimal(line.path("due").asString()));
      assertThat(due.get(account))
          .isCloseTo(netLoss.max(ZERO).subtract(paid.getOrDefault(account, ZERO)), ROUNDING);
    }
    world.service.approve(world.service.admin().post(path + "/settle").id());
    approved = new Approved(open.get(0), losses, due);
  }

  void paid(Books.Booking booking) {
    assertThat(booking.reference()).isEqualTo(approved.id());
    assertThat(booking.into(Books.POOL)).isEmpty();
    BigDecimal issued = ZERO;
    for (Map.Entry<String, BigDecimal> due : approved.due().entrySet()) {
      BigDecimal coins = due.getValue().max(world.books.spendable(due.getKey(), "MLV").negate());
      assertThat(booking.into(Books.in("client", due.getKey())).getOrDefault("MLV", ZERO))
          .isEqualByComparingTo(coins);
      paid.merge(due.getKey(), coins, BigDecimal::add);
      issued = issued.add(coins);
    }
    assertThat(booking.newCoins()).isEqualByComparingTo(issued);
    if (issued.signum() > 0) {
      assertThat(world.paused).doesNotContain("mints");
      assertThat(Pool.at(world, booking.at()).after(world, booking).isShort()).isFalse();
      world.saw("restatement paid");
    }
  }

  /** One that pays nothing leaves no entry, so its end is read from its record. */
  private boolean isStillApproved() {
    String status =
        approved == null
            ? ""
            : world.service.admin().get(ROUTE + "/" + approved.id()).text("/status");
    if (status.equals("settled")) {
      approved.losses().forEach((order, loss) -> settledLosses.merge(order, loss, BigDecimal::add));
    }
    if (!status.equals("approved")) {
      approved = null;
    }
    return approved != null;
  }

  private Map<Settled, BigDecimal> unsettledLosses(LocalDate date) {
    Map<String, BigDecimal> prices = new HashMap<>(world.exchange.on(date).prices());
    double price = world.price(date).doubleValue();
    for (var member : world.coin.bean(Fixings.class).on(date).orElseThrow().members()) {
      BigDecimal close = corrected.get(date).get(member.symbol());
      if (close != null) {
        price *= Math.pow(close.doubleValue() / member.close(), member.weight());
      }
    }
    prices.putAll(corrected.get(date));
    Map<Settled, BigDecimal> losses = new HashMap<>();
    for (Settled order : orders) {
      if (order.opening().date().equals(date)) {
        BigDecimal loss =
            loss(order, new Exchange.Closes(prices, Set.of()), BigDecimal.valueOf(price))
                .subtract(settledLosses.getOrDefault(order, ZERO));
        if (Math.abs(loss.doubleValue())
            >= Math.max(0.005 * order.coins().abs().doubleValue(), 1 / price)) {
          losses.put(order, loss);
        }
      }
    }
    return losses;
  }

  private static BigDecimal loss(Settled order, Exchange.Closes closes, BigDecimal price) {
    BigDecimal assets = closes.valueOf(order.assets()).divide(price, DECIMAL128).abs();
    BigDecimal afterFee = ONE.subtract(order.fee());
    if (order.coins().signum() > 0) {
      return assets.multiply(afterFee).subtract(order.coins());
    }
    BigDecimal cover = order.opening().collateral().divide(order.opening().owed(), DECIMAL128);
    return order
        .coins()
        .negate()
        .multiply(afterFee)
        .min(assets.multiply(cover.max(ONE)))
        .subtract(assets);
  }

  private static BigDecimal lossOf(String account, Map<Settled, BigDecimal> losses) {
    return losses.entrySet().stream()
        .filter(loss -> loss.getKey().account().equals(account))
        .map(Map.Entry::getValue)
        .reduce(ZERO, BigDecimal::add);
  }
}
