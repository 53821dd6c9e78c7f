package dev.mlv.chain;

import dev.mlv.controls.Alert;
import dev.mlv.controls.AlertKind;
import dev.mlv.controls.Alerts;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** What can go wrong on the chain. {@code docs/runbook.md} says what to do about each. */
public enum ChainAlert implements AlertKind {
  CHAIN_UNREACHABLE(Severity.CRITICAL, "No node can be used; transactions and logs wait."),
  CHAIN_MISCONFIGURED(Severity.CRITICAL, "The chain is not the one in the settings."),
  CHAIN_SIGNER_FAILED(Severity.CRITICAL, "The signer does not sign."),
  CHAIN_GAS_LOW(Severity.WARNING, "Little is left to pay for gas."),
  CHAIN_FEE_CEILING(Severity.WARNING, "Fees are above the ceiling."),
  CHAIN_TRANSACTION_STUCK(Severity.CRITICAL, "A transaction is not being mined."),
  CHAIN_DIFFERENCES(Severity.CRITICAL, "Business is paused until differences are booked."),
  CHAIN_UNRECONCILED(Severity.CRITICAL, "The last comparison of chain and ledger failed."),
  CHAIN_LOST_BLOCKS(Severity.CRITICAL, "The chain replaced blocks that were final."),
  ORACLE_STEP_HELD(Severity.CRITICAL, "A large step in the price awaits approval."),
  FEED_UPDATE_REFUSED(Severity.CRITICAL, "A feed refuses its update."),
  CHAIN_MINT_REFUSED(Severity.WARNING, "The coin refuses a transfer to an address."),
  MINT_ALLOWANCE_LOW(Severity.WARNING, "The mint allowance is nearly used up."),
  BURN_PARKED(Severity.WARNING, "Burned coins name no account.");

  /** Each kind has one alert at most, whose message names the case at hand. */
  public static final String SUBJECT = "chain";

  private final Severity severity;
  private final String summary;

  ChainAlert(Severity severity, String summary) {
    this.severity = severity;
    this.summary = summary;
  }

  /**
   * Safe to show in public, unlike the alert's message, which names hosts, accounts and amounts.
   */
  public String summary() {
    return summary;
  }

  @Override
  public Severity severity() {
    return severity;
  }

  /** Whether every pass checks for this, and so may clear it. */
  public boolean isCheckedEachPass() {
    return this != CHAIN_UNRECONCILED && this != CHAIN_LOST_BLOCKS;
  }

  public static Map<ChainAlert, String> open(Alerts alerts) {
    Map<ChainAlert, String> open = new TreeMap<>();
    for (Alert alert : alerts.open()) {
      Arrays.stream(values())
          .filter(kind -> kind.code().equals(alert.kind()))
          .forEach(kind -> open.put(kind, alert.message()));
    }
    return open;
  }
}
