package dev.mlv.chain;

import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import java.time.Duration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The chain's background work. */
@Configuration(proxyBeanMethods = false)
class ChainJobs {
  private static final Duration RECONCILE_AGAIN_AFTER = Duration.ofMinutes(30);

  @Bean
  RecurringTask<Void> chainRelay(Publisher publisher, Chain chain, ChainSettings settings) {
    return Tasks.recurring("chain-relay", FixedDelay.of(settings.pollInterval()))
        .execute(
            (task, context) -> {
              try {
                publisher.publishLive();
              } finally {
                chain.relay();
              }
            });
  }

  @Bean
  RecurringTask<Void> chainReconciliation(Reconciliation reconciliation) {
    return Tasks.recurring("chain-reconciliation", FixedDelay.ofHours(24))
        .onFailure(new FailureHandler.OnFailureRetryLater<>(RECONCILE_AGAIN_AFTER))
        .execute((task, context) -> reconciliation.alertOnFaults());
  }

  /**
   * Looks at the chain before the first request or job, so that a restored database is already
   * paused by then. Wrong settings stop the start; a chain that is down does not.
   */
  @Bean
  @ConditionalOnBooleanProperty(name = "db-scheduler.enabled", matchIfMissing = true)
  SmartLifecycle chainFirstLook(Chain chain) {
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
