package dev.mlv.portfolio;

import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class TradingConfiguration {
  @Bean
  RecurringTask<Void> brokerWork(Trading trading) {
    return Tasks.recurring("broker", FixedDelay.ofSeconds(3))
        .execute((task, context) -> trading.work());
  }
}
