package dev.mlv.common;

/** Where the prices come from. Whatever shows made-up ones must call them synthetic. */
public record MarketOrigin(boolean synthetic) {}
