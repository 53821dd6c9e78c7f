package dev.mlv.portfolio.plan;

import java.util.Map;

/** What each part of the pool should hold, as weights of the whole, which together sum to 1. */
public record Allocation(Map<String, Double> basket, Map<String, Double> dividend) {}
