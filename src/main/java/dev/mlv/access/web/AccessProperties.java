package dev.mlv.access.web;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Limits on callers, applied by each replica on its own.
 *
 * @param requestsPerSecond the sustained rate for one account, or for one address with no key; ten
 *     seconds' worth may come at once
 */
@ConfigurationProperties("mlv.access")
record AccessProperties(@DefaultValue("200") int requestsPerSecond) {}
