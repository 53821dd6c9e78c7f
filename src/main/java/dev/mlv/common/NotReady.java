package dev.mlv.common;

/** A step of the trading day that must wait for something, which the message names. */
public final class NotReady extends Failure {
  private static final long serialVersionUID = 1L;

  public NotReady(String message) {
    super(message);
  }
}
