package dev.mlv.prices.providers;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** A server on loopback that stands in for the providers. An unknown path gets 404. */
public final class FakeServer implements AutoCloseable {
  /** What was asked. */
  public record Request(String path, Map<String, String> query, Headers headers) {}

  /** The body is text or bytes. Status 0 drops the connection. */
  public record Answer(int status, Object body, Map<String, String> headers) {
    public static Answer ok(Object body) {
      return of(200, body);
    }

    public static Answer of(int status, Object body) {
      return new Answer(status, body, Map.of());
    }
  }

  private final HttpServer server;
  private final Map<String, Function<Request, Answer>> routes = new ConcurrentHashMap<>();
  private final List<Request> requests = new CopyOnWriteArrayList<>();

  public FakeServer() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("localhost"), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::answer);
    server.start();
  }

  public String url() {
    return "http://localhost:" + server.getAddress().getPort();
  }

  public void on(String path, Function<Request, Answer> handler) {
    routes.put(path, handler);
  }

  /** Gives the answers in turn, and the last from then on. */
  public void answer(String path, Answer... answers) {
    int before = requests(path).size();
    on(path, r -> answers[Math.min(requests(path).size() - before, answers.length) - 1]);
  }

  public List<Request> requests(String path) {
    return requests.stream().filter(request -> request.path().startsWith(path)).toList();
  }

  public void reset() {
    routes.clear();
    requests.clear();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      var query = new HashMap<String, String>();
      for (String pair : String.valueOf(exchange.getRequestURI().getRawQuery()).split("&", -1)) {
        String[] parts = pair.split("=", 2);
        query.put(parts[0], URLDecoder.decode(parts[parts.length - 1], StandardCharsets.UTF_8));
      }
      String path = exchange.getRequestURI().getPath();
      var request = new Request(path, query, exchange.getRequestHeaders());
      requests.add(request);
      Answer answer =
          routes
              .getOrDefault(path, r -> Answer.of(404, "{\"detail\":\"Not found.\"}"))
              .apply(request);
      if (answer.status() != 0) {
        byte[] body =
            answer.body() instanceof byte[] bytes
                ? bytes
                : answer.body().toString().getBytes(StandardCharsets.UTF_8);
        answer.headers().forEach(exchange.getResponseHeaders()::add);
        exchange.sendResponseHeaders(answer.status(), body.length);
        exchange.getResponseBody().write(body);
      }
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
