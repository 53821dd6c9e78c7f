package dev.mlv.common;

/**
 * A run that failed for a cause we can name, such as a solver that did not converge or a chain that
 * does not answer. Users see the message without a stack trace: exit status 1, or a 503.
 */
public class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Failure(String message) {
    super(message);
  }

  public Failure(String message, Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
