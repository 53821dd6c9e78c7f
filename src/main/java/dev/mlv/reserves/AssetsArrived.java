package dev.mlv.reserves;

import dev.mlv.common.Amounts;

/** Published as mints or capital bring assets into the basket part, where they await investing. */
public record AssetsArrived(Amounts assets) {}
