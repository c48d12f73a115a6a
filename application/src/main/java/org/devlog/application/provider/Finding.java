package org.devlog.application.provider;

/** One line of {@code doctor}'s report on a database. A message about a fault names its cause and its cure. */
public record Finding(Level level, String message) {
    /** How much a finding matters. A fault makes {@code doctor} fail. */
    public enum Level {
        OK,
        WARNING,
        FAULT
    }
}
