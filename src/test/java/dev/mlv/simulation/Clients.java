package dev.mlv.simulation;

import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mlv.common.Assets;
import dev.mlv.testing.Api;
import dev.mlv.testing.Reply;
import dev.mlv.testing.TestCoin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What clients and the custodian do. Each step predicts the reply from the simulation's books, and
 * then the exact change in every spendable balance.
 */
final class Clients {
  private record Sent(Api from, String path, Object body, String key, Reply reply) {}

  private record Withdrawal(String id, Api owner) {}

  private record Deposit(String id, Api owner, BigDecimal dollars) {}

  private final World world;
  private final List<Sent> sent = new ArrayList<>();
  private final List<Deposit> cashDeposits = new ArrayList<>();
  private final List<Withdrawal> withdrawals = new ArrayList<>();

  Clients(World world) {
    this.world = world;
  }

  void deposit() {
    Api client = world.pick(world.clients);
    String asset = world.oneIn(3) ? world.pick(world.exchange.stocks()) : "USD";
    double dollars = 10 * Math.pow(4_000, world.random.nextDouble());
    var quantity =
        Assets.roundUp(
            asset, BigDecimal.valueOf(dollars / world.exchange.lastPrice(asset).doubleValue()));
    Reply reply =
        send(
            world.service.custodian(),
            "/v1/deposits",
            Map.of(
                "account",
                client.id(),
                "asset",
                asset,
                "quantity",
                quantity.toPlainString(),
                "reference",
                "wire " + sent.size()));
    if (accepted(reply, world.frozen.contains(client.id()) ? "unknown-account" : null)) {
      expectChanges(Map.of(spendable(client, asset), quantity));
      if (asset.equals("USD")) {
        cashDeposits.add(new Deposit(reply.id(), client, quantity));
      }
    }
  }

  /** Of dollars that the client can still give back. */
  void reverseDeposit() {
    var unspent =
        cashDeposits.stream()
            .filter(d -> d.dollars().compareTo(world.books.spendable(d.owner().id(), "USD")) <= 0)
            .toList();
    if (!unspent.isEmpty()) {
      Deposit deposit = world.pick(unspent);
      cashDeposits.remove(deposit);
      world.service.approve(
          world
              .service
              .custodian()
              .post("/v1/deposits/" + deposit.id() + "/reverse", Map.of("reason", "Never came."))
              .id());
      expectChanges(Map.of(spendable(deposit.owner(), "USD"), deposit.dollars().negate()));
      world.saw("deposit reversed");
    }
  }

  void mint() {
    Api client = world.pick(world.clients);
    String asset = assetOf(client);
    BigDecimal quantity = someOf(client, asset);
    BigDecimal dollars = quantity.multiply(world.exchange.lastPrice(asset));
    BigDecimal minimum = minimum("MLV", dollars.doubleValue() / lastPrice());
    var body = new HashMap<>(TestCoin.offer(asset, quantity.toPlainString()));
    if (minimum != null) {
      body.put("minCoins", minimum.toPlainString());
    }
    Reply reply = send(client, "/v1/mints", body);
    String refusal = refusal(client, "mints", asset, quantity);
    // The service estimates from the last close that it has, which may be some days and a split
    // old.
    boolean mayBeTooLarge = !asset.equals("USD") || dollars.compareTo(World.INFLOW_FLOOR) > 0;
    if (refusal == null && mayBeTooLarge && reply.body().contains("inflow-limit")) {
      refusal = "inflow-limit";
    }
    if (accepted(reply, refusal)) {
      placed(client, "/v1/mints/", reply, minimum);
      expectChanges(Map.of(spendable(client, asset), quantity.negate()));
    }
  }

  void redeem() {
    Api client = world.pick(world.clients);
    BigDecimal coins = someOf(client, "MLV");
    BigDecimal minimum = minimum("USD", coins.doubleValue() * lastPrice());
    var body = new HashMap<>(Map.of("coins", coins.toPlainString()));
    body.put("payout", world.oneIn(2) ? "cash" : "in-kind");
    if (minimum != null) {
      body.put("minValue", minimum.toPlainString());
    }
    Reply reply = send(client, "/v1/redemptions", body);
    if (accepted(reply, refusal(client, "redemptions", "MLV", coins))) {
      placed(client, "/v1/redemptions/", reply, minimum);
      expectChanges(Map.of(spendable(client, "MLV"), coins.negate()));
    }
  }

  void cancel() {
    List<String> ids =
        world.open.keySet().stream().filter(id -> world.open.get(id).owner() != null).toList();
    if (ids.isEmpty()) {
      return;
    }
    String id = world.pick(ids);
    World.Placed order = world.open.get(id);
    Api client = world.oneIn(6) ? world.pick(world.clients) : order.owner();
    // An order that a valuation left waiting belongs to the next one, and has that one's cut-off.
    boolean deferred = world.completed != null && !order.firstDate().isAfter(world.completed);
    boolean late =
        deferred
            ? world.exchange.daysBetween(world.completed, world.exchange.today()) > 2
            : order.firstDate().isBefore(world.exchange.today());
    String refusal =
        world.frozen.contains(client.id())
            ? "account-frozen"
            : !client.equals(order.owner()) ? "not-found" : late ? "past-cut-off" : null;
    var refund = heldFor(client, id);
    if (accepted(client.post(order.path() + "/cancel"), refusal)) {
      expectChanges(refund);
    }
  }

  void transfer() {
    Api from = world.pick(world.clients);
    Api to = world.pick(world.clients.stream().filter(other -> !other.equals(from)).toList());
    BigDecimal coins = someOf(from, "MLV");
    String refusal = refusal(from, "transfers", "MLV", coins);
    if (world.frozen.contains(to.id()) && (refusal == null || refusal.startsWith("insufficient"))) {
      refusal = "unknown-account";
    }
    var body = Map.of("coins", coins.toPlainString(), "account", to.id());
    if (accepted(send(from, "/v1/transfers", body), refusal)) {
      expectChanges(Map.of(spendable(from, "MLV"), coins.negate(), spendable(to, "MLV"), coins));
    }
  }

  void withdraw() {
    Api client = world.pick(world.clients);
    String asset = assetOf(client);
    BigDecimal quantity = someOf(client, asset);
    var body = Map.of("asset", asset, "quantity", quantity.toPlainString(), "destination", "bank");
    Reply reply = send(client, "/v1/withdrawals", body);
    if (accepted(reply, refusal(client, "withdrawals", asset, quantity))) {
      withdrawals.add(new Withdrawal(reply.id(), client));
      expectChanges(Map.of(spendable(client, asset), quantity.negate()));
    }
  }

  void endWithdrawal() {
    // No custodian can deliver shares that a reverse split has just done away with.
    var ready =
        withdrawals.stream()
            .filter(
                w ->
                    heldFor(w.owner(), w.id()).keySet().stream()
                        .map(Books.Place::asset)
                        .noneMatch(this::awaitsReverseSplit))
            .toList();
    if (ready.isEmpty()) {
      return;
    }
    Withdrawal withdrawal = world.pick(ready);
    String path = "/v1/withdrawals/" + withdrawal.id();
    if (world.oneIn(3)) {
      var refund = heldFor(withdrawal.owner(), withdrawal.id());
      send(world.service.custodian(), path + "/fail", Map.of("reason", "No such bank.")).ok();
      expectChanges(refund);
    } else {
      String due = world.service.custodian().get(path).text("/quantity");
      Reply reply =
          send(
              world.service.custodian(),
              path + "/confirm",
              Map.of("reference", "out", "quantity", due));
      if (!accepted(
          reply, world.frozen.contains(withdrawal.owner().id()) ? "account-frozen" : null)) {
        return;
      }
      expectChanges(Map.of());
    }
    withdrawals.remove(withdrawal);
  }

  /** Whatever has changed since, the same key gets the same reply and does nothing. */
  void repeatRequest() {
    if (sent.isEmpty()) {
      return;
    }
    Sent first = world.pick(sent);
    if (first.reply().status() != 403 && !world.frozen.contains(first.from().id())) {
      Reply again =
          first.from().send("POST", first.path(), first.body(), "Idempotency-Key", first.key());
      assertThat(again.expect(first.reply().status()).body()).isEqualTo(first.reply().body());
      assertThat(world.books.unread()).isEmpty();
      world.saw("request repeated");
    }
  }

  List<String> openWithdrawals() {
    return withdrawals.stream().map(Withdrawal::id).toList();
  }

  private Reply send(Api from, String path, Object body) {
    String key = "key " + sent.size();
    Reply reply = from.send("POST", path, body, "Idempotency-Key", key);
    sent.add(new Sent(from, path, body, key, reply));
    return reply;
  }

  private String refusal(Api client, String business, String asset, BigDecimal quantity) {
    if (world.frozen.contains(client.id())) {
      return "account-frozen";
    }
    if (world.paused.contains(business)) {
      return business + "-paused";
    }
    boolean covered = quantity.compareTo(world.books.spendable(client.id(), asset)) <= 0;
    return covered ? null : "insufficient-funds";
  }

  private boolean accepted(Reply reply, String refusal) {
    if (refusal == null) {
      reply.ok();
      return true;
    }
    assertThat(reply.text("/code")).as(reply.body()).isEqualTo(refusal);
    assertThat(world.books.unread()).as("what a refused request booked").isEmpty();
    world.saw("refused: " + refusal);
    return false;
  }

  private void placed(Api client, String path, Reply reply, BigDecimal minimum) {
    assertThat(reply.text("/date")).isEqualTo(world.exchange.today().toString());
    world.open.put(
        reply.id(),
        new World.Placed(
            path + reply.id(), client, world.now(), world.exchange.today(), minimum, world.fee));
  }

  private void expectChanges(Map<Books.Place, BigDecimal> changes) {
    Map<Books.Place, BigDecimal> expected = new HashMap<>();
    changes.forEach((place, amount) -> Books.add(expected, place, amount));
    Map<Books.Place, BigDecimal> booked = new HashMap<>();
    for (Books.Booking booking : world.books.unread()) {
      booking.lines().forEach((place, amount) -> Books.add(booked, place, amount));
    }
    booked
        .keySet()
        .removeIf(place -> place.book().equals("held") || place.book().equals("custody"));
    assertThat(booked).isEqualTo(expected);
  }

  private Map<Books.Place, BigDecimal> heldFor(Api client, String id) {
    Map<Books.Place, BigDecimal> held = new HashMap<>();
    world
        .books
        .holdings(place -> place.purpose().equals(id))
        .forEach((asset, amount) -> held.put(spendable(client, asset), amount));
    return held;
  }

  private String assetOf(Api client) {
    var held = new ArrayList<>(world.books.holdings(Books.in("client", client.id())).keySet());
    held.removeIf(asset -> !asset.equals("USD") && !world.exchange.stocks().contains(asset));
    return held.isEmpty() || world.oneIn(2) ? "USD" : world.pick(held);
  }

  /** Mostly a part of the balance; sometimes all of it, the least possible, or that much more. */
  private BigDecimal someOf(Api client, String asset) {
    BigDecimal balance = world.books.spendable(client.id(), asset);
    BigDecimal least = BigDecimal.valueOf(1, Assets.scale(asset));
    double part = world.random.nextDouble() * (asset.equals("MLV") ? 0.3 : 1);
    BigDecimal amount =
        switch (world.random.nextInt(20)) {
          case 0 -> balance;
          case 1 -> balance.add(least);
          case 2 -> ZERO;
          default -> Assets.roundDown(asset, balance.multiply(BigDecimal.valueOf(part)));
        };
    return amount.max(least);
  }

  /** Usually none; otherwise so near the likely result that it is met about half of the time. */
  private BigDecimal minimum(String asset, double likely) {
    return world.oneIn(5) ? Assets.roundUp(asset, BigDecimal.valueOf(likely)) : null;
  }

  private double lastPrice() {
    return world.completed == null ? 1 : world.price(world.completed).doubleValue();
  }

  private boolean awaitsReverseSplit(String asset) {
    return world.exchange.actions().stream()
        .anyMatch(
            action ->
                action.symbol().equals(asset)
                    && action.newShares() < action.oldShares()
                    && (world.completed == null || action.exDate().isAfter(world.completed)));
  }

  private static Books.Place spendable(Api client, String asset) {
    return new Books.Place("client", client.id(), "", asset);
  }
}
