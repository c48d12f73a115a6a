package org.devlog.bootstrap.server;

import java.time.Clock;
import java.time.Duration;

/** The clock and the intervals of a server. Tests set their own, so that they need not wait.
 *
 * @param poll how often the server looks for other instances' writes and for new certificates
 * @param idle how long a connection may make no progress before it is closed
 */
public record Timing(Clock clock, Duration poll, Duration idle) {
    public static final Timing REAL = new Timing(Clock.systemUTC(), Duration.ofMillis(500), Duration.ofSeconds(30));
}
