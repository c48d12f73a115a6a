package org.devlog.bootstrap.server;

import java.time.Clock;
import java.time.Duration;

/**
 * How a server keeps time. Tests give it their own, so that they need not wait.
 *
 * @param poll how often it looks for other instances' writes and for new certificates
 * @param idle how long a connection may get nowhere before it is closed
 */
public record Timing(Clock clock, Duration poll, Duration idle) {
    public static final Timing REAL = new Timing(Clock.systemUTC(), Duration.ofMillis(500), Duration.ofSeconds(30));
}
