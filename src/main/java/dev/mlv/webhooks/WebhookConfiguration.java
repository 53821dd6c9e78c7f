package dev.mlv.webhooks;

import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import java.net.InetAddress;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class WebhookConfiguration {
  @Bean
  DestinationPolicy webhookDestinations(WebhookProperties properties) {
    return new DestinationPolicy(properties.allowedNetworks(), InetAddress::getAllByName);
  }

  @Bean
  RecurringTask<Void> webhookSending(SenderPool senders) {
    return Tasks.recurring("webhook-sending", FixedDelay.ofSeconds(1))
        .execute((task, context) -> senders.dispatch());
  }

  @Bean
  RecurringTask<Void> webhookExpiry(WebhookMessages messages) {
    return Tasks.recurring("webhook-expiry", FixedDelay.ofHours(1))
        .execute((task, context) -> messages.deleteExpired());
  }
}
