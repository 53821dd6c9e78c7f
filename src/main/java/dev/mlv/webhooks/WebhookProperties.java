package dev.mlv.webhooks;

import dev.mlv.common.Refusal;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How webhooks are sent.
 *
 * @param allowedNetworks private networks that may be called all the same, such as {@code
 *     10.4.0.0/16}. Naming any also allows plain {@code http}
 * @param timeout how long one attempt may take, from connecting to the reply's last header
 * @param senders how many endpoints each replica calls at once
 */
@ConfigurationProperties("mlv.webhooks")
record WebhookProperties(
    @DefaultValue List<String> allowedNetworks,
    @DefaultValue("15s") Duration timeout,
    @DefaultValue("8") int senders) {
  WebhookProperties {
    if (timeout.toSeconds() < 1) {
      throw Refusal.invalid(
          "MLV_WEBHOOKS_TIMEOUT", "must be at least 1s; a bare number is milliseconds.");
    }
    if (senders < 1) {
      throw Refusal.invalid("MLV_WEBHOOKS_SENDERS", "must be at least 1.");
    }
  }
}
