package dev.mlv.common;

import org.jspecify.annotations.Nullable;

/**
 * A request that we will not carry out, and why. Nothing has changed when one is thrown.
 *
 * <p>The message is written for the user. Over HTTP it becomes a 4xx problem with the stable {@link
 * #code()}; on the command line it is one message and exit status 2.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final String code;
  private final @Nullable String field;

  private Refusal(int status, String code, @Nullable String field, String message) {
    super(message);
    this.status = status;
    this.code = code;
    this.field = field;
  }

  /** Input that is wrong as a whole, such as a file. */
  public static Refusal invalid(String message) {
    return new Refusal(400, "invalid-input", null, message);
  }

  /** One wrong field or option. The message reads "field problem". */
  public static Refusal invalid(String field, String problem) {
    return new Refusal(400, "invalid-field", field, field + " " + problem);
  }

  public static Refusal unauthenticated(String message) {
    return new Refusal(401, "unauthenticated", null, message);
  }

  public static Refusal forbidden(String code, String message) {
    return new Refusal(403, code, null, message);
  }

  public static Refusal notFound(String what) {
    return new Refusal(404, "not-found", null, "There is no " + what + ".");
  }

  /** A request that the present state of things does not allow. */
  public static Refusal conflict(String code, String message) {
    return new Refusal(409, code, null, message);
  }

  public static Refusal tooLarge(String message) {
    return new Refusal(413, "too-large", null, message);
  }

  /** A well-formed field that breaks a business rule. The message is a whole sentence. */
  public static Refusal unacceptable(String code, String field, String message) {
    return new Refusal(422, code, field, message);
  }

  public static Refusal tooOften(String message) {
    return new Refusal(429, "rate-limited", null, message);
  }

  public int status() {
    return status;
  }

  public String code() {
    return code;
  }

  public @Nullable String field() {
    return field;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
