package dev.mlv.trading;

import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.mlv.trading.brokers.Broker;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class TradingJobs {
  /** A live broker is polled less often, because it limits the calls in a minute. */
  @Bean
  RecurringTask<Void> brokerWork(Trading trading, Broker broker) {
    return Tasks.recurring("broker", FixedDelay.ofSeconds(broker.isLive() ? 15 : 2))
        .execute((task, context) -> trading.work());
  }
}
