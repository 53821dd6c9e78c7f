package dev.mlv.webhooks;

import java.util.List;

/** A message that one sender has taken, with where it goes and the secrets that sign it. */
record Delivery(Message message, String endpointId, String url, List<Secret> secrets) {}
