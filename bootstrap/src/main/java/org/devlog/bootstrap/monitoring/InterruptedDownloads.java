package org.devlog.bootstrap.monitoring;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.filter.Filter;
import ch.qos.logback.core.spi.FilterReply;

/**
 * Keeps one harmless stack trace out of the log. Micronaut throws it when a reader leaves just as the next piece of a
 * download arrives, so anyone could fill the log with it.
 */
final class InterruptedDownloads extends Filter<ILoggingEvent> {
    @Override
    public FilterReply decide(ILoggingEvent event) {
        IThrowableProxy failure = event.getThrowableProxy();
        boolean readerLeft = failure != null && "onNext before request?".equals(failure.getMessage());
        return readerLeft ? FilterReply.DENY : FilterReply.NEUTRAL;
    }
}
