package dev.mlv.market.files.errors;

/** A fault that ends the reading of one table. The other tables are still checked. */
public final class UnreadableFile extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final boolean isOtherContent;

  private UnreadableFile(int line, boolean isOtherContent, String message) {
    super(message, null, false, false);
    this.line = line;
    this.isOtherContent = isOtherContent;
  }

  public static UnreadableFile at(int line, String message) {
    return new UnreadableFile(line, false, message);
  }

  public static UnreadableFile whole(String message) {
    return new UnreadableFile(0, false, message);
  }

  /** Not a table of the kind sought, such as a note that lies in a folder of prices. */
  public static UnreadableFile otherContent(String message) {
    return new UnreadableFile(0, true, message);
  }

  public boolean isOtherContent() {
    return isOtherContent;
  }

  public String describe(String file) {
    return (line == 0 ? file : MessageText.place(file, line)) + ": " + getMessage();
  }
}
