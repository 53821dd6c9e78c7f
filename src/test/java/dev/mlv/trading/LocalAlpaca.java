package dev.mlv.trading;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.mlv.Launcher;
import dev.mlv.ledger.Holdings;
import dev.mlv.market.PriceHistory;
import dev.mlv.marketdata.TradingCalendar;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A server on loopback that answers as Alpaca's trading API is documented to. */
public final class LocalAlpaca implements AutoCloseable {
  static final String KEY = "test-key";
  static final String SECRET = "test-secret";
  private static final JsonMapper JSON = JsonMapper.shared();
  private static final Set<String> FINAL = Set.of("filled", "canceled", "expired", "rejected");

  /** One accepted order. */
  static final class Placed {
    String id;
    String symbol;
    String side;
    BigDecimal qty;
    BigDecimal notional;
    Instant submittedAt;
    String status = "accepted";
    BigDecimal filled = BigDecimal.ZERO;
    BigDecimal price;
    Instant filledAt;
  }

  private record Answer(int status, Object body) {}

  final Map<String, BigDecimal> positions = new TreeMap<>();
  final Set<String> notFractionable = new HashSet<>();
  final List<Placed> orders = new ArrayList<>();
  private final HttpServer server;

  int callsLeft = Integer.MAX_VALUE;
  int repliesToLose;
  int repeatsRefused;
  String brokenBody;

  /** Makes the list of orders lag, so that only a repeated id reveals an order. */
  boolean listsNothing;

  private Consumer<Placed> onAccept = order -> {};

  public LocalAlpaca() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::serve);
    server.start();
  }

  public Map<String, String> settings() {
    return Map.of(
        "mlv.broker.kind",
        "alpaca",
        "mlv.broker.alpaca.url",
        "http://127.0.0.1:" + server.getAddress().getPort(),
        "mlv.broker.alpaca.key-id",
        KEY,
        "mlv.broker.alpaca.secret",
        SECRET);
  }

  public void configure(Launcher launcher) {
    settings().forEach(launcher::set);
  }

  /** From now on each order fills as it arrives, at the close of the clock's date. */
  public synchronized void fillAtOnce(PriceHistory market, Clock clock) {
    onAccept =
        order -> {
          Instant now = clock.instant();
          int day = market.dates().indexOf(LocalDate.ofInstant(now, TradingCalendar.ZONE));
          double close = market.close(day, market.symbols().indexOf(order.symbol));
          fill(order, 1, BigDecimal.valueOf(close), now, "filled");
        };
  }

  public synchronized List<String> orderIds() {
    return orders.stream().map(order -> order.id).toList();
  }

  public synchronized Holdings shares() {
    return Holdings.of(positions);
  }

  synchronized List<Placed> open() {
    return orders.stream().filter(order -> !FINAL.contains(order.status)).toList();
  }

  /** Fills that share of the order, in total, and gives it the status. */
  synchronized void fill(Placed order, double share, BigDecimal price, Instant at, String status) {
    var whole = order.qty != null ? order.qty : order.notional.divide(price, 9, RoundingMode.DOWN);
    var filled = whole.multiply(BigDecimal.valueOf(share)).setScale(9, RoundingMode.DOWN);
    var more = filled.subtract(order.filled);
    positions.merge(order.symbol, order.side.equals("buy") ? more : more.negate(), BigDecimal::add);
    order.filled = filled;
    order.price = price;
    order.filledAt = at;
    order.status = status;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private synchronized void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      var answer = answer(exchange);
      if (exchange.getRequestMethod().equals("POST")
          && answer.status() == 200
          && repliesToLose > 0) {
        repliesToLose--;
        return;
      }
      var body =
          brokenBody != null
              ? brokenBody.getBytes(StandardCharsets.UTF_8)
              : JSON.writeValueAsBytes(answer.body());
      // Otherwise the header and the body are two packets, and the second waits for an
      // acknowledgement.
      exchange.getResponseHeaders().add("Connection", "close");
      exchange.sendResponseHeaders(answer.status(), body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private Answer answer(HttpExchange exchange) throws IOException {
    var headers = exchange.getRequestHeaders();
    if (!KEY.equals(headers.getFirst("APCA-API-KEY-ID"))
        || !SECRET.equals(headers.getFirst("APCA-API-SECRET-KEY"))) {
      return error(403, "forbidden.");
    }
    if (callsLeft-- <= 0) {
      return error(429, "too many requests.");
    }
    var query = new HashMap<String, String>();
    for (String pair : Objects.toString(exchange.getRequestURI().getQuery(), "").split("&", -1)) {
      query.put(pair.replaceFirst("=.*", ""), pair.replaceFirst("^[^=]*=", ""));
    }
    return switch (exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath()) {
      case "POST /v2/orders" -> place(JSON.readTree(exchange.getRequestBody().readAllBytes()));
      case "GET /v2/orders" -> list(query);
      case "GET /v2/orders:by_client_order_id" ->
          find(query.get("client_order_id"))
              .map(order -> new Answer(200, view(order)))
              .orElse(error(404, "order not found"));
      case "GET /v2/positions" ->
          new Answer(
              200,
              positions.entrySet().stream()
                  .filter(held -> held.getValue().signum() != 0)
                  .map(
                      held ->
                          Map.of(
                              "symbol",
                              held.getKey(),
                              "qty",
                              held.getValue().toPlainString(),
                              "side",
                              held.getValue().signum() > 0 ? "long" : "short",
                              "avg_entry_price",
                              "1"))
                  .toList());
      default -> error(404, "endpoint not found");
    };
  }

  private Answer list(Map<String, String> query) {
    var until = query.containsKey("until") ? Instant.parse(query.get("until")) : Instant.MAX;
    var chosen =
        listsNothing ? List.<Placed>of() : "all".equals(query.get("status")) ? orders : open();
    return new Answer(
        200,
        chosen.stream()
            .filter(order -> order.submittedAt.isBefore(until))
            .sorted(Comparator.comparing((Placed order) -> order.submittedAt).reversed())
            .limit(Math.min(500, Integer.parseInt(query.getOrDefault("limit", "50"))))
            .map(LocalAlpaca::view)
            .toList());
  }

  private Answer place(JsonNode request) {
    var order = new Placed();
    order.id = request.path("client_order_id").asString();
    order.symbol = request.path("symbol").asString();
    order.side = request.path("side").asString();
    order.qty = amount(request.path("qty"), 9);
    order.notional = amount(request.path("notional"), 2);
    if (find(order.id).isPresent()) {
      repeatsRefused++;
      return error(422, "client_order_id must be unique");
    }
    if ((order.qty == null) == (order.notional == null)
        || order.id.length() > 128
        || !request.path("type").asString().equals("market")
        || !request.path("time_in_force").asString().equals("day")
        || (order.notional != null && order.notional.compareTo(BigDecimal.ONE) < 0)) {
      return error(422, "invalid order");
    }
    if (notFractionable.contains(order.symbol)) {
      return error(422, "asset " + order.symbol + " is not fractionable");
    }
    if (order.side.equals("sell")
        && order.qty.compareTo(positions.getOrDefault(order.symbol, BigDecimal.ZERO)) > 0) {
      return error(403, "insufficient qty available for order");
    }
    if (open().stream()
        .anyMatch(other -> other.symbol.equals(order.symbol) && !other.side.equals(order.side))) {
      return error(403, "potential wash trade detected");
    }
    return new Answer(200, view(accept(order)));
  }

  /** Orders come three to an instant, as they might on a coarse clock. */
  synchronized Placed accept(Placed order) {
    order.submittedAt = Instant.parse("2020-01-01T00:00:00Z").plusMillis(orders.size() / 3);
    orders.add(order);
    onAccept.accept(order);
    return order;
  }

  private Optional<Placed> find(String id) {
    return orders.stream().filter(order -> order.id.equals(id)).findFirst();
  }

  private static BigDecimal amount(JsonNode node, int places) {
    return node.isString() && node.asString().matches("[0-9]+(\\.[0-9]{1," + places + "})?")
        ? new BigDecimal(node.asString())
        : null;
  }

  private static JsonNode view(Placed order) {
    return JSON.createObjectNode()
        .put("id", UUID.nameUUIDFromBytes(order.id.getBytes(StandardCharsets.UTF_8)).toString())
        .put("client_order_id", order.id)
        .put("symbol", order.symbol)
        .put("side", order.side)
        .put("status", order.status)
        .put("submitted_at", order.submittedAt.toString())
        .put("updated_at", Objects.toString(order.filledAt, order.submittedAt.toString()))
        .put("filled_at", order.status.equals("filled") ? order.filledAt.toString() : null)
        .put("filled_qty", order.filled.toPlainString())
        .put("filled_avg_price", order.price == null ? null : order.price.toPlainString());
  }

  private static Answer error(int status, String message) {
    return new Answer(status, Map.of("code", status * 100_000 + 10_001, "message", message));
  }
}
