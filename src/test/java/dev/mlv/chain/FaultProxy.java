package dev.mlv.chain;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.mlv.chain.evm.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;

/** A JSON-RPC proxy on loopback, before a test's own anvil, that misbehaves as it is told. */
public final class FaultProxy implements AutoCloseable {
  private static final JsonMapper JSON = JsonMapper.shared();
  private static final OkHttpClient HTTP = new OkHttpClient();

  /** Answers one call. A null reply drops the connection. */
  public interface Fault {
    String answer(Rpc call) throws IOException;
  }

  /** One call, and the ways to answer it. */
  public final class Rpc {
    private final JsonNode request;

    private Rpc(JsonNode request) {
      this.request = request;
    }

    public JsonNode param(int index) {
      return request.path("params").path(index);
    }

    public String forward() throws IOException {
      var body = RequestBody.create(request.toString(), MediaType.get("application/json"));
      try (var reply =
          HTTP.newCall(new Request.Builder().url(upstream).post(body).build()).execute()) {
        return reply.body().string();
      }
    }

    public String result(Object value) {
      return reply("result", value);
    }

    public String error(int code, String message) {
      return reply("error", Map.of("code", code, "message", message));
    }

    private String reply(String key, Object value) {
      return "{\"jsonrpc\": \"2.0\", \"id\": %s, \"%s\": %s}"
          .formatted(request.get("id"), key, JSON.writeValueAsString(value));
    }
  }

  private final String upstream;
  private final HttpServer server;
  private final Map<String, Fault> faults = new ConcurrentHashMap<>();
  private volatile Fault otherwise = Rpc::forward;

  public FaultProxy(String upstream) {
    this.upstream = upstream;
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::handle);
    server.start();
  }

  /** With a path like a provider's, which holds an API key. */
  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/v3/secret-api-key";
  }

  public void on(String method, Fault fault) {
    faults.put(method, fault);
  }

  /** Misbehaves on the next call of the method only. */
  public void once(String method, Fault fault) {
    on(
        method,
        call -> {
          faults.remove(method);
          return fault.answer(call);
        });
  }

  /** Goes on naming that block as the latest, like a node that has lost its peers. */
  public void stallAt(long block) {
    on(
        "eth_getBlockByNumber",
        call -> {
          if (call.param(0).asString().equals(Node.LATEST)) {
            ((ArrayNode) call.request.get("params")).set(0, Node.hex(block));
          }
          return call.forward();
        });
  }

  public void goDown() {
    otherwise = call -> null;
  }

  public void heal() {
    faults.clear();
    otherwise = Rpc::forward;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      JsonNode request = JSON.readTree(exchange.getRequestBody());
      String reply =
          faults
              .getOrDefault(request.path("method").asString(), otherwise)
              .answer(new Rpc(request));
      if (reply != null) {
        byte[] bytes = reply.getBytes(StandardCharsets.UTF_8);
        // On a connection that stays open, Nagle's algorithm holds each reply for 40 ms.
        exchange.getResponseHeaders().add("Connection", "close");
        exchange.sendResponseHeaders(200, bytes.length);
        exchange.getResponseBody().write(bytes);
      }
    }
  }
}
