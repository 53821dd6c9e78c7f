package dev.mlv.chain.sync;

import dev.mlv.chain.ChainAlert;
import dev.mlv.chain.ChainSettings;
import dev.mlv.controls.Alerts;
import java.util.Map;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/**
 * Says what is wrong with the chain. It reads the stored alerts, so it is quick and the same on
 * every replica. It is never DOWN, because the service goes on without a chain.
 */
@Component("chainHealthIndicator")
class ChainHealth implements HealthIndicator {
  private final Alerts alerts;
  private final ChainSettings settings;

  ChainHealth(Alerts alerts, ChainSettings settings) {
    this.alerts = alerts;
    this.settings = settings;
  }

  @Override
  public Health health() {
    if (!settings.isOn()) {
      return Health.unknown().withDetail("problem", "No chain is set.").build();
    }
    Map<ChainAlert, String> open = ChainAlert.open(alerts);
    Health.Builder health = open.isEmpty() ? Health.up() : Health.status("DEGRADED");
    open.keySet().forEach(kind -> health.withDetail(kind.code(), kind.summary()));
    return health.build();
  }
}
