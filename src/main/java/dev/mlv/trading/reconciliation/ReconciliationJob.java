package dev.mlv.trading.reconciliation;

import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.mlv.custody.cash.CashReconciliation;
import dev.mlv.trading.brokers.Broker;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class ReconciliationJob {

  /**
   * A deposit or a fill that is entered late changes what an earlier statement should have shown.
   */
  @Bean
  RecurringTask<Void> cashCheck(CashReconciliation cash, Broker broker) {
    return Tasks.recurring("cash-reconciliation", FixedDelay.ofMinutes(10))
        .execute((task, context) -> cash.check(broker.isLive()));
  }
}
