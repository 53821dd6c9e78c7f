package dev.mlv.testing;

import dev.mlv.access.Caller;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Supplier;
import tools.jackson.databind.json.JsonMapper;

/** Calls the service over HTTP as one user, and holds every reply to the API spec. */
public final class Api {
  static final JsonMapper JSON = JsonMapper.shared();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Supplier<String> url;
  private final String key;
  private final Caller caller;

  public Api(Supplier<String> url, String key, Caller caller) {
    this.url = url;
    this.key = key;
    this.caller = caller;
  }

  public Caller caller() {
    return caller;
  }

  public String id() {
    return caller.accountId();
  }

  public String key() {
    return key;
  }

  public Api withKey(String otherKey) {
    return new Api(url, otherKey, caller);
  }

  public Reply get(String path, String... headers) {
    return send("GET", path, null, headers);
  }

  public Reply post(String path) {
    return post(path, null);
  }

  /** Posts with a new idempotency key. The body is JSON text, bytes, or an object to write. */
  public Reply post(String path, Object body) {
    return send("POST", path, body, "Idempotency-Key", UUID.randomUUID().toString());
  }

  public Reply put(String path, Object body) {
    return send("PUT", path, body);
  }

  /** Headers are names and values in turn. */
  public Reply send(String method, String path, Object body, String... headers) {
    var request =
        HttpRequest.newBuilder(URI.create(url.get() + path))
            .timeout(Duration.ofMinutes(3))
            .method(method, publisher(body));
    if (body != null) {
      request.header("Content-Type", "application/json");
    }
    if (key != null) {
      request.header("Authorization", "Bearer " + key);
    }
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    try {
      var response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
      ApiSpec.check(method, response);
      return new Reply(response);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static HttpRequest.BodyPublisher publisher(Object body) {
    if (body == null) {
      return HttpRequest.BodyPublishers.noBody();
    }
    if (body instanceof byte[] bytes) {
      return HttpRequest.BodyPublishers.ofByteArray(bytes);
    }
    return HttpRequest.BodyPublishers.ofString(
        body instanceof String text ? text : JSON.writeValueAsString(body));
  }
}
