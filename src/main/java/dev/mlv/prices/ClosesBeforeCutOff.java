package dev.mlv.prices;

import dev.mlv.prices.providers.Providers;
import org.springframework.stereotype.Service;

/** Closes that are public before the cut-off, so that an order could be placed against them. */
@Service
public class ClosesBeforeCutOff {
  private final Providers providers;

  ClosesBeforeCutOff(Providers providers) {
    this.providers = providers;
  }

  /**
   * True of the currencies that the ECB prices. A posted close does not say when it was struck, and
   * a code proves nothing: NOK is the krone, and Nokia too.
   */
  public boolean includes(String symbol) {
    return providers.isCurrency(symbol);
  }
}
