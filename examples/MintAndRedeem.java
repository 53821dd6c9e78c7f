import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mints coins with $1,000 of a client's balance, waits for the close, and redeems them for cash.
 *
 * <p>Run it with a JDK alone: {@code java examples/MintAndRedeem.java URL KEY}
 */
public final class MintAndRedeem {
  private static final int ATTEMPTS_MAX = 5;
  private static final int POLLS_MAX = 600;

  private final HttpClient http = HttpClient.newHttpClient();
  private final String url;
  private final String key;

  private MintAndRedeem(String url, String key) {
    this.url = url;
    this.key = key;
  }

  public static void main(String[] args) throws Exception {
    if (args.length != 2) {
      System.err.println("Usage: java MintAndRedeem.java URL KEY");
      System.exit(2);
    }
    MintAndRedeem client = new MintAndRedeem(args[0], args[1]);

    String mint =
        client.order("/v1/mints", "{\"assets\": [{\"asset\": \"USD\", \"quantity\": \"1000\"}]}");
    String coins = field(mint, "coins");
    System.out.println("Minted " + coins + " coins at $" + field(mint, "price"));

    String redemption =
        client.order("/v1/redemptions", "{\"coins\": \"" + coins + "\", \"payout\": \"cash\"}");
    System.out.println("Redeemed them for $" + field(redemption, "value"));
  }

  /** Places an order and returns it once it has settled. A real client would use a webhook. */
  private String order(String path, String body) throws IOException, InterruptedException {
    String order =
        send(
            request(path)
                .header("Idempotency-Key", UUID.randomUUID().toString())
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    for (int poll = 0;
        poll < POLLS_MAX && field(order, "status").matches("pending|selling");
        poll++) {
      Thread.sleep(1000);
      order = send(request(path + "/" + field(order, "id")));
    }
    if (!field(order, "status").equals("settled")) {
      throw new IOException("The order has not settled: " + order);
    }
    return order;
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url + path))
        .timeout(Duration.ofSeconds(30))
        .header("Authorization", "Bearer " + key);
  }

  /** Every try carries the same Idempotency-Key, so a lost reply cannot make a second order. */
  private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
    String last = "";
    for (int attempt = 0; attempt < ATTEMPTS_MAX; attempt++) {
      try {
        HttpResponse<String> reply =
            http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        last = reply.body();
        if (reply.statusCode() < 300) {
          return last;
        }
        if (reply.statusCode() < 500
            && !field(last, "code").matches("request-in-progress|rate-limited")) {
          break;
        }
      } catch (IOException e) {
        last = e.toString();
      }
      Thread.sleep(500L << attempt);
    }
    throw new IOException(last);
  }

  /** Enough for an example with no libraries. Use a JSON parser. */
  private static String field(String json, String name) {
    Matcher found = Pattern.compile("\"" + name + "\":\"([^\"]*)\"").matcher(json);
    return found.find() ? found.group(1) : "";
  }
}
