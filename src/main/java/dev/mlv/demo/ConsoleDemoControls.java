package dev.mlv.demo;

import dev.mlv.access.Caller;
import dev.mlv.common.Amount;
import dev.mlv.common.Currency;
import dev.mlv.common.Refusal;
import dev.mlv.console.DemoControls;
import dev.mlv.issuance.Order;
import dev.mlv.issuance.Orders;
import java.time.LocalDate;
import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.stereotype.Component;

/** Connects the console's demo buttons to the replay. */
@Component
@ConditionalOnBean(DemoPlan.class)
class ConsoleDemoControls implements DemoControls {
  private final Replayer replayer;
  private final ReplayTimer timer;
  private final SampleClients samples;
  private final DemoAccounts accounts;
  private final Orders orders;

  ConsoleDemoControls(
      Replayer replayer,
      ReplayTimer timer,
      SampleClients samples,
      DemoAccounts accounts,
      Orders orders) {
    this.replayer = replayer;
    this.timer = timer;
    this.samples = samples;
    this.accounts = accounts;
    this.orders = orders;
  }

  @Override
  public LocalDate today() {
    return replayer.today();
  }

  @Override
  public boolean isPlaying() {
    return timer.isPlaying();
  }

  @Override
  public void setPlaying(boolean playing) {
    timer.setPlaying(playing);
  }

  @Override
  public LocalDate advance(long days) {
    return replayer.advance(days);
  }

  @Override
  public List<String> clients() {
    return DemoAccounts.CLIENTS;
  }

  @Override
  public List<Currency> currencies() {
    return samples.currencies();
  }

  @Override
  public Order mint(String client, Amount cash) {
    return samples.mint(caller(client), cash);
  }

  @Override
  public Order redeem(String client, Orders.RedemptionRequest request) {
    return orders.redeem(caller(client), request);
  }

  private Caller caller(String client) {
    if (!clients().contains(client)) {
      throw Refusal.invalid("client", "must be one of: " + String.join(", ", clients()) + ".");
    }
    return accounts.activeClient(client);
  }
}
