package dev.mlv.chain.evm;

import com.fasterxml.jackson.core.JacksonException;
import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;
import org.web3j.protocol.core.Request;
import org.web3j.protocol.core.Response;
import org.web3j.protocol.exceptions.ClientConnectionException;
import org.web3j.protocol.http.HttpService;

/** One JSON-RPC address. Providers put API keys in the path, so messages name only the host. */
public final class Endpoint {
  private static final OkHttpClient HTTP =
      new OkHttpClient.Builder().followRedirects(false).build();

  /** The parts of an address that are long enough to be a key. They are cut from error messages. */
  private static final Pattern SECRET = Pattern.compile("[\\w-]{12,}");

  private final HttpService service;
  private final String name;
  private final List<String> secrets;

  /** Connects to nothing yet. {@code field} names the setting, should the address be malformed. */
  public Endpoint(String field, String url, Duration timeout) {
    HttpUrl parsed = HttpUrl.parse(url);
    if (parsed == null) {
      throw Refusal.invalid(field, "must be an http or https address.");
    }
    name = parsed.host() + ":" + parsed.port();
    secrets = SECRET.matcher(url).results().map(MatchResult::group).toList();
    service =
        new HttpService(url, HTTP.newBuilder().callTimeout(timeout).readTimeout(timeout).build());
  }

  /** The result of a call that always has one. */
  public <T, R extends Response<T>> T ask(Class<R> reply, String method, Object... params) {
    T result = find(reply, method, params);
    if (result == null) {
      throw new Failure(name + " gave no result for " + method + ".");
    }
    return result;
  }

  /** The result of a call that may have none. Throws {@link RpcError} if the server refuses. */
  public <T, R extends Response<T>> @Nullable T find(
      Class<R> reply, String method, Object... params) {
    R response;
    try {
      response = new Request<>(method, List.of(params), service, reply).send();
    } catch (ClientConnectionException | JacksonException e) {
      // The cause quotes the reply, which may in turn quote the address with its key.
      throw new Failure(name + " answered " + method + " with an HTTP error or without JSON-RPC.");
    } catch (IOException e) {
      throw new Failure(name + " did not answer " + method + ".", e);
    }
    if (response == null) {
      throw new Failure(name + " gave an empty reply to " + method + ".");
    }
    if (response.hasError()) {
      String text = String.valueOf(response.getError().getMessage());
      for (String secret : secrets) {
        text = text.replace(secret, "…");
      }
      throw new RpcError(name, method, text, response.getError().getData());
    }
    return response.getResult();
  }

  /** Makes a call whose result does not matter. */
  public void tell(String method, Object... params) {
    find(Anything.class, method, params);
  }

  @Override
  public String toString() {
    return name;
  }

  /** A reply that is one string, such as a hash or a hexadecimal number. */
  public static final class Text extends Response<String> {}

  static final class Anything extends Response<Object> {}
}
