package dev.mlv.portfolio;

import org.jspecify.annotations.Nullable;

/**
 * What some holdings yield and risk.
 *
 * @param risk of those holdings that have enough history to measure it; null if none has
 */
public record Assessment(double dividendYield, RiskMeasure measure, @Nullable Double risk) {}
