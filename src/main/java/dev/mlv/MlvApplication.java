package dev.mlv;

import dev.mlv.common.MarketOrigin;
import dev.mlv.database.WallClock;
import java.time.Clock;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;

/** The root of the service's Spring context. {@link Launcher} starts it. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
class MlvApplication {
  @Bean
  @ConditionalOnMissingBean
  Clock clock() {
    return Clock.systemUTC();
  }

  @Bean
  @ConditionalOnMissingBean
  WallClock wallClock() {
    return new WallClock(Clock.systemUTC());
  }

  @Bean
  @ConditionalOnMissingBean
  MarketOrigin marketOrigin() {
    return new MarketOrigin(false);
  }

  /** Without this the scheduler would take the business clock, which stands still in a replay. */
  @Bean
  com.github.kagkarlsson.scheduler.Clock dbSchedulerClock(WallClock clock) {
    return clock::instant;
  }
}
