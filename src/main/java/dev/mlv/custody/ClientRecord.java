package dev.mlv.custody;

/** Something that a client did or received. Each is written as JSON just as its route replies. */
public interface ClientRecord {
  String id();

  String account();

  /** What it is and how it now stands, such as {@code mint.settled}. */
  String eventType();
}
