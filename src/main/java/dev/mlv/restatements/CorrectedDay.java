package dev.mlv.restatements;

import dev.mlv.common.Asset;
import dev.mlv.marketdata.Mark;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * A day's valuation as it would be made from what is known now.
 *
 * @param price the coin's price in dollars
 * @param marks of the dollar, and of every instrument that has one
 * @param corrections empty if the day stands as it was valued
 */
record CorrectedDay(BigDecimal price, Map<Asset, Mark> marks, List<Correction> corrections) {}
