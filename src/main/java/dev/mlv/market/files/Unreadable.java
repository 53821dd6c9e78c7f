package dev.mlv.market.files;

/** A fault that ends the reading of one table. The other tables are still checked. */
final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final boolean isOtherContent;

  private Unreadable(int line, boolean isOtherContent, String message) {
    super(message, null, false, false);
    this.line = line;
    this.isOtherContent = isOtherContent;
  }

  static Unreadable at(int line, String message) {
    return new Unreadable(line, false, message);
  }

  static Unreadable whole(String message) {
    return new Unreadable(0, false, message);
  }

  /** Not a table of the kind sought, such as a note that lies in a folder of prices. */
  static Unreadable otherContent(String message) {
    return new Unreadable(0, true, message);
  }

  boolean isOtherContent() {
    return isOtherContent;
  }

  String describe(String file) {
    return (line == 0 ? file : Words.place(file, line)) + ": " + getMessage();
  }
}
