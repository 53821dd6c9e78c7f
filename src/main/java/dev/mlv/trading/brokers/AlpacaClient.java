package dev.mlv.trading.brokers;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mlv.common.Failure;
import dev.mlv.common.Fields;
import dev.mlv.common.Refusal;
import dev.mlv.common.VendorHttp;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.io.entity.StringEntity;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** The calls of Alpaca's trading API that we use. Nothing is retried here: the next round does. */
final class AlpacaClient {
  static final int PAGE_SIZE = 500;
  private static final int BODY_BYTES_MAX = 16 << 20;
  private static final int EXCERPT_LENGTH = 200;
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  /** A market order for the day, which is the only kind that may be for a fraction of a share. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record NewOrder(
      String clientOrderId,
      String symbol,
      String side,
      @Nullable String qty,
      @Nullable String notional,
      String type,
      String timeInForce) {}

  record Order(
      @JsonProperty(required = true) String clientOrderId,
      @JsonProperty(required = true) String status,
      @JsonProperty(required = true) String symbol,
      @JsonProperty(required = true) String side,
      @JsonProperty(required = true) Instant submittedAt,
      @Nullable BigDecimal filledQty,
      @Nullable BigDecimal filledAvgPrice,
      @Nullable Instant filledAt,
      @Nullable Instant updatedAt) {}

  record Position(
      @JsonProperty(required = true) String symbol,
      @JsonProperty(required = true) BigDecimal qty,
      @Nullable String side) {}

  /** Either the order as it was accepted, or why it was not. */
  record Placement(@Nullable Order order, String refusal) {}

  /** This minute's calls are used up. */
  static final class RateLimited extends Failure {
    private static final long serialVersionUID = 1L;

    RateLimited() {
      super("Alpaca's rate limit is reached. Try again in a minute.");
    }
  }

  private record Reply(int status, String body) {}

  private final String base;
  private final String keyId;
  private final String secret;
  private final CloseableHttpClient http;

  AlpacaClient(BrokerProperties.AlpacaAccess access) {
    base = required(access.url(), "URL").replaceFirst("(/v2)?/?$", "") + "/v2";
    keyId = required(access.keyId(), "KEY_ID");
    secret = required(access.secret(), "SECRET");
    http = VendorHttp.client(access.timeout());
  }

  Placement place(NewOrder order) {
    HttpPost post = new HttpPost(base + "/orders");
    post.setEntity(new StringEntity(JSON.writeValueAsString(order), ContentType.APPLICATION_JSON));
    Reply reply = send(post);
    return reply.status() == 403 || reply.status() == 422
        ? new Placement(null, excerpt(reply))
        : new Placement(parse(reply, Order.class), "");
  }

  Optional<Order> find(String clientOrderId) {
    Reply reply =
        send(
            new HttpGet(
                base + "/orders:by_client_order_id?client_order_id=" + encoded(clientOrderId)));
    return reply.status() == 404 ? Optional.empty() : Optional.of(parse(reply, Order.class));
  }

  /** One page of the orders of any status that were submitted before then, newest first. */
  List<Order> orders(@Nullable Instant before) {
    String query =
        "/orders?status=all&direction=desc&limit="
            + PAGE_SIZE
            + (before == null ? "" : "&until=" + encoded(before.toString()));
    return List.of(parse(send(new HttpGet(base + query)), Order[].class));
  }

  List<Position> positions() {
    return List.of(parse(send(new HttpGet(base + "/positions")), Position[].class));
  }

  private Reply send(HttpUriRequestBase request) {
    request.setHeader("APCA-API-KEY-ID", keyId);
    request.setHeader("APCA-API-SECRET-KEY", secret);
    try {
      return http.execute(
          request,
          response -> {
            if (response.getCode() == 429) {
              throw new RateLimited();
            }
            byte[] body = VendorHttp.body("Alpaca", request, response, BODY_BYTES_MAX);
            return new Reply(response.getCode(), new String(body, StandardCharsets.UTF_8));
          });
    } catch (IOException e) {
      throw new Failure("Alpaca cannot be reached: " + e.getMessage(), e);
    }
  }

  private <T> T parse(Reply reply, Class<T> type) {
    String fault = "Alpaca answered " + reply.status() + ", without what was asked for: ";
    try {
      T value = reply.status() == 200 ? JSON.readValue(reply.body(), type) : null;
      if (value == null) {
        throw new Failure(fault + excerpt(reply));
      }
      return value;
    } catch (JacksonException e) {
      throw new Failure(fault + excerpt(reply), e);
    }
  }

  private String excerpt(Reply reply) {
    return Fields.oneLine(reply.body().replace(secret, "[key]"), EXCERPT_LENGTH);
  }

  private static String encoded(String value) {
    return URLEncoder.encode(value, StandardCharsets.UTF_8);
  }

  private static String required(@Nullable Object value, String name) {
    if (value == null || value.toString().isBlank()) {
      throw Refusal.invalid(
          "Trading through Alpaca needs the setting MLV_BROKER_ALPACA_" + name + ".");
    }
    return value.toString().strip();
  }
}
