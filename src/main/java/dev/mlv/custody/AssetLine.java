package dev.mlv.custody;

import org.jspecify.annotations.Nullable;

/** A quantity of one asset, as a request spells it. */
public record AssetLine(@Nullable String asset, @Nullable String quantity) {}
