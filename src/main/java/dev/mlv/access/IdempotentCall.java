package dev.mlv.access;

import dev.mlv.common.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

/** A request that carries an {@code Idempotency-Key}. A handler that moves money takes one. */
public final class IdempotentCall {
  private static final String HEADER = "Idempotency-Key";
  private static final Pattern KEY = Pattern.compile("[ -~]{1,255}");

  private final IdempotentCalls calls;
  private final Caller caller;
  private final String key;
  private final String route;

  IdempotentCall(IdempotentCalls calls, Caller caller, HttpServletRequest request) {
    this.calls = calls;
    this.caller = caller;
    this.key = unquoted(request.getHeader(HEADER));
    this.route = request.getMethod() + " " + request.getRequestURI();
  }

  /**
   * Runs the action in a transaction that also stores its reply, unless this caller has used the
   * key before: then the stored reply is sent again, even if it was a refusal.
   *
   * @param body the parsed request, so that spacing and the order of fields do not matter
   */
  public ResponseEntity<String> once(HttpStatus status, Object body, Supplier<?> action) {
    return calls.once(caller, key, route, body, status, action);
  }

  /** The IETF draft quotes the key, and most clients do not. Both spell the same key. */
  private static String unquoted(@Nullable String header) {
    if (header == null) {
      throw Refusal.invalid(HEADER, "is required: send a new UUID with each new request.");
    }
    String key = header.strip();
    if (key.length() >= 2 && key.startsWith("\"") && key.endsWith("\"")) {
      key = key.substring(1, key.length() - 1).replaceAll("\\\\([\"\\\\])", "$1");
    }
    if (!KEY.matcher(key).matches()) {
      throw Refusal.invalid(HEADER, "must be 1 to 255 printable ASCII characters.");
    }
    return key;
  }
}
