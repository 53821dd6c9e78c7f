package dev.mlv.testing;

import dev.mlv.access.Caller;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import tools.jackson.databind.json.JsonMapper;

/** Calls the service over HTTP as one user, and holds every reply to the API spec. */
public final class Api {
  public static final String MULTIPART = "multipart/form-data; boundary=cut";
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

  /** Posts a form of files, each text or bytes, under the names of their parts. */
  public Reply upload(String path, Map<String, ?> files) {
    return send("POST", path, multipart(files), "Content-Type", MULTIPART);
  }

  /** A body of the type {@link #MULTIPART}. */
  public static byte[] multipart(Map<String, ?> files) {
    var body = new ByteArrayOutputStream();
    String head =
        "--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s.csv\"\r\n\r\n";
    files.forEach(
        (name, file) -> {
          body.writeBytes(bytes(head.formatted(name, name)));
          body.writeBytes(bytes(file));
          body.writeBytes(bytes("\r\n"));
        });
    body.writeBytes(bytes("--cut--\r\n"));
    return body.toByteArray();
  }

  /** Headers are names and values in turn. */
  public Reply send(String method, String path, Object body, String... headers) {
    Reply reply = sendUnchecked(method, path, body, headers);
    ApiSpec.check(method, reply.response());
    return reply;
  }

  /** Without the spec's check, which would count in a timing. */
  public Reply sendUnchecked(String method, String path, Object body, String... headers) {
    var request =
        HttpRequest.newBuilder(URI.create(url.get() + path))
            .timeout(Duration.ofMinutes(3))
            .method(
                method,
                body == null ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(bytes(body)));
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
      return new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static byte[] bytes(Object body) {
    if (body instanceof byte[] raw) {
      return raw;
    }
    return body instanceof String text
        ? text.getBytes(StandardCharsets.UTF_8)
        : JSON.writeValueAsBytes(body);
  }
}
