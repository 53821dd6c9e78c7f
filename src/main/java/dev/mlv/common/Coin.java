package dev.mlv.common;

/** The coin that the service issues. */
public final class Coin implements Asset {
  public static final Coin MLV = new Coin();

  private Coin() {}

  @Override
  public String code() {
    return "MLV";
  }

  @Override
  public int places() {
    return 18;
  }

  @Override
  public String toString() {
    return code();
  }
}
