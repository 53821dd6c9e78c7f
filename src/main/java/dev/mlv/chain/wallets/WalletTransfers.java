package dev.mlv.chain.wallets;

import dev.mlv.chain.ChainOutbox;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.evm.EvmAddress;
import dev.mlv.common.Refusal;
import dev.mlv.controls.Setting;
import dev.mlv.controls.SettingGroup;
import dev.mlv.controls.Settings;
import dev.mlv.issuance.transfers.Wallets;
import java.math.BigDecimal;
import java.util.List;
import org.springframework.stereotype.Component;

/** Queues the mint that carries a transfer to a client's own address. */
@Component
public class WalletTransfers implements Wallets, SettingGroup {
  public static final Setting<BigDecimal> CAP =
      Setting.decimal(
          "chain.transfer-cap",
          "1000000",
          "0",
          "1000000000000",
          "The most coins that one transfer may send to an address.");

  private final Addresses addresses;
  private final ChainOutbox outbox;
  private final Settings settings;
  private final ChainSettings chain;

  WalletTransfers(Addresses addresses, ChainOutbox outbox, Settings settings, ChainSettings chain) {
    this.addresses = addresses;
    this.outbox = outbox;
    this.settings = settings;
    this.chain = chain;
  }

  @Override
  public void send(String transferId, String accountId, String typedAddress, BigDecimal coins) {
    String address = EvmAddress.parse("address", typedAddress);
    chain.requireOn();
    addresses.requireApproved(accountId, address);
    BigDecimal cap = settings.get(CAP);
    if (coins.compareTo(cap) > 0) {
      throw Refusal.unacceptable(
          "transfer-too-large",
          "coins",
          "One transfer to an address may carry " + cap.toPlainString() + " coins at most.");
    }
    outbox.addMint(transferId, address, coins);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(CAP);
  }
}
