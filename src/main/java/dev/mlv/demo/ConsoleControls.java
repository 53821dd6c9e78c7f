package dev.mlv.demo;

import dev.mlv.access.Caller;
import dev.mlv.common.Refusal;
import dev.mlv.console.DemoControls;
import dev.mlv.issuance.Order;
import dev.mlv.issuance.Orders;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.stereotype.Component;

/** Lets the console work the replay. */
@Component
@ConditionalOnBean(DemoPlan.class)
class ConsoleControls implements DemoControls {
  private final Replayer replayer;
  private final Pacer pacer;
  private final SampleClients samples;
  private final Cast cast;
  private final Orders orders;

  ConsoleControls(Replayer replayer, Pacer pacer, SampleClients samples, Cast cast, Orders orders) {
    this.replayer = replayer;
    this.pacer = pacer;
    this.samples = samples;
    this.cast = cast;
    this.orders = orders;
  }

  @Override
  public LocalDate today() {
    return replayer.today();
  }

  @Override
  public boolean isPlaying() {
    return pacer.isPlaying();
  }

  @Override
  public void setPlaying(boolean playing) {
    pacer.setPlaying(playing);
  }

  @Override
  public LocalDate advance(long days) {
    return replayer.advance(days);
  }

  @Override
  public List<String> clients() {
    return Cast.CLIENTS;
  }

  @Override
  public Order mint(String client, BigDecimal dollars) {
    return samples.mint(caller(client), dollars);
  }

  @Override
  public Order redeem(String client, Orders.RedemptionRequest request) {
    return orders.redeem(caller(client), request);
  }

  private Caller caller(String client) {
    if (!clients().contains(client)) {
      throw Refusal.invalid("client", "must be one of: " + String.join(", ", clients()) + ".");
    }
    return cast.activeClient(client);
  }
}
