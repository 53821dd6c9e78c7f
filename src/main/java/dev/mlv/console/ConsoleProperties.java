package dev.mlv.console;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How the console keeps its sessions.
 *
 * @param secureCookie whether browsers may send the session's cookie only over HTTPS
 * @param sessionLifetime how long after signing in a session ends, however busy it is
 */
@ConfigurationProperties("mlv.console")
record ConsoleProperties(
    @DefaultValue("true") boolean secureCookie, @DefaultValue("12h") Duration sessionLifetime) {}
