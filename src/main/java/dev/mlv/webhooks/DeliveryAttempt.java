package dev.mlv.webhooks;

import java.util.List;

/** A message that one sender has taken from the queue, with its URL and signing secrets. */
record DeliveryAttempt(
    WebhookMessage message, String endpointId, String url, List<SigningSecret> secrets) {}
