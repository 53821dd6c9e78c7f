package dev.mlv.prices;

import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.mlv.prices.imports.Backfills;
import dev.mlv.prices.providers.ProviderProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The background work by which the service feeds itself. */
@Configuration(proxyBeanMethods = false)
class PriceJobs {
  @Bean
  RecurringTask<Void> closesPoll(ProviderPolls polls, ProviderProperties properties) {
    return Tasks.recurring("market-closes", FixedDelay.of(properties.pollEvery()))
        .execute((task, context) -> polls.pollCloses());
  }

  @Bean
  RecurringTask<Void> snapshotPoll(ProviderPolls polls, ProviderProperties properties) {
    return Tasks.recurring("market-snapshots", FixedDelay.of(properties.snapshotEvery()))
        .execute((task, context) -> polls.pollSnapshot());
  }

  @Bean
  RecurringTask<Void> backfillWork(Backfills backfills) {
    return Tasks.recurring("market-backfills", FixedDelay.ofMinutes(1))
        .execute((task, context) -> backfills.work());
  }
}
