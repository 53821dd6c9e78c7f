package dev.mlv.chain.sync;

import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.mlv.chain.ChainSettings;
import dev.mlv.chain.feeds.FeedPublisher;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The chain's background work. */
@Configuration(proxyBeanMethods = false)
class ChainJobs {

  @Bean
  RecurringTask<Void> chainSyncTask(
      FeedPublisher publisher, ChainService chain, ChainSettings settings) {
    return Tasks.recurring("chain-relay", FixedDelay.of(settings.pollInterval()))
        .execute(
            (task, context) -> {
              try {
                publisher.publishLive();
              } finally {
                chain.sync();
              }
            });
  }

  @Bean
  RecurringTask<Void> chainReconciliationTask(ChainReconciliation reconciliation) {
    return Tasks.recurring("chain-reconciliation", FixedDelay.ofHours(24))
        .execute((task, context) -> reconciliation.alertOnFaults());
  }

  @Bean
  RecurringTask<Void> chainRecheck(ChainReconciliation reconciliation, ChainSettings settings) {
    return Tasks.recurring("chain-recheck", FixedDelay.of(settings.pollInterval().multipliedBy(30)))
        .execute((task, context) -> reconciliation.recheckIfAlerted());
  }

  /**
   * Checks the chain before the first request or job, so that a restored database is already paused
   * by then. Wrong settings stop the start; a chain that is down does not.
   */
  @Bean
  @ConditionalOnBooleanProperty(name = "db-scheduler.enabled", matchIfMissing = true)
  SmartLifecycle chainStartupCheck(ChainService chain) {
    return new SmartLifecycle() {
      private volatile boolean running;

      @Override
      public void start() {
        chain.checkAtStart();
        running = true;
      }

      @Override
      public void stop() {
        running = false;
      }

      @Override
      public boolean isRunning() {
        return running;
      }

      @Override
      public int getPhase() {
        return 0;
      }
    };
  }
}
