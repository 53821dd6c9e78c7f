package dev.mlv.cycle;

import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class CycleJob {
  @Bean
  RecurringTask<Void> tradingDay(DailyCycle days) {
    return Tasks.recurring("trading-day", FixedDelay.ofSeconds(5))
        .execute((task, context) -> days.catchUp());
  }
}
