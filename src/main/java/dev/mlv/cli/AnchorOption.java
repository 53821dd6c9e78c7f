package dev.mlv.cli;

import dev.mlv.common.Fields;
import dev.mlv.index.Anchor;
import picocli.CommandLine.Option;

/** The option of every command that estimates a basket. Use it as a {@code @Mixin}. */
final class AnchorOption {
  @Option(
      names = "--anchor",
      paramLabel = "ANCHOR",
      description = "What picks the weights: inverse-variance (default) or equal.")
  private String anchor = Anchor.INVERSE_VARIANCE.code();

  Anchor value() {
    return Fields.choice("--anchor", anchor, Anchor.class);
  }
}
