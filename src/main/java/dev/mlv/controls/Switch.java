package dev.mlv.controls;

import dev.mlv.common.Coded;
import dev.mlv.common.Refusal;

/** A kind of business that one administrator can stop or resume at once. */
public enum Switch implements Coded {
  MINTS,
  REDEMPTIONS,
  TRANSFERS;

  public Setting<Boolean> setting() {
    return Setting.flag(
            "switch." + code(), true, "Whether " + code() + " are accepted and carried out.")
        .withoutApproval();
  }

  /** Refuses unless the switch is on. */
  public void require(Settings.Snapshot settings) {
    if (!settings.get(setting())) {
      throw Refusal.conflict(code() + "-paused", "The operator has paused " + code() + ".");
    }
  }
}
