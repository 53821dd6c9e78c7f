package dev.mlv.market;

import java.util.Map;

/** Gives the price guard the basket that it measures moves against. The index implements it. */
@FunctionalInterface
public interface BasketWeights {
  /** The last fixing's weights by symbol; empty before the first fixing. */
  Map<String, Double> latest();
}
