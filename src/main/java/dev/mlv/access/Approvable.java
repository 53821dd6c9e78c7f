package dev.mlv.access;

/**
 * A kind of act that needs a second person. Each implementation is a bean.
 *
 * @param <T> a record that says what is to be done; it is stored as JSON until it is decided
 */
public interface Approvable<T> {
  /** A stable name, stored with each request. */
  String kind();

  Class<T> type();

  /** Does it, in the approval's transaction. A {@code Refusal} leaves the request pending. */
  void apply(T payload, Caller approver);

  /** Tidies up after a request that was rejected or has expired. */
  default void discard(T payload, Caller caller) {}
}
