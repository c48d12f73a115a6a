package org.devlog.adapter.web.acme;

import io.netty.handler.codec.DateFormatter;
import java.net.URL;
import java.net.http.HttpHeaders;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the headers of the authority's answers have said. All times are by our own clock, which may be wrong. */
final class Answers {
    /** Matches a number of seconds, such as {@code 120}. */
    private static final Pattern SECONDS = Pattern.compile("\\d{1,15}");

    /** Let's Encrypt's longest rate limit lasts a week. A longer wait is probably a mistake. */
    private static final Duration LONGEST_WAIT = Duration.ofDays(7);

    private final Clock clock;
    private String url = "";
    private int status;
    private Duration ourLead = Duration.ZERO;
    private Optional<Instant> retryAt = Optional.empty();

    Answers(Clock clock) {
        this.clock = clock;
    }

    void expect(URL requested) {
        url = requested.toString();
        status = 0;
    }

    void note(int statusCode, HttpHeaders headers) {
        Instant now = clock.instant();
        status = statusCode;
        Optional<Instant> sent = headers.firstValue("Date").flatMap(Answers::parseDate);
        if (sent.isPresent()) {
            ourLead = Duration.between(sent.get(), now);
        }
        Optional<Instant> asked = headers.firstValue("Retry-After").flatMap(value -> parseRetryAfter(value, now));
        if (asked.isPresent()) {
            Instant limited = Collections.min(List.of(asked.get(), now.plus(LONGEST_WAIT)));
            retryAt = Optional.of(Collections.max(List.of(limited, retryAt.orElse(now))));
        }
    }

    /** Returns the address of the latest request, or an empty string if there was none. */
    String url() {
        return url;
    }

    /** Returns the HTTP status of the latest request, or 0 if it got no answer. */
    int status() {
        return status;
    }

    /** Returns the latest time that any answer has named in {@code Retry-After}. */
    Optional<Instant> retryAt() {
        return retryAt;
    }

    Instant onOurClock(Instant authorityTime) {
        return authorityTime.plus(ourLead);
    }

    private Optional<Instant> parseRetryAfter(String value, Instant now) {
        if (SECONDS.matcher(value).matches()) {
            return Optional.of(now.plusSeconds(Long.parseLong(value)));
        }
        return parseDate(value).map(this::onOurClock);
    }

    private static Optional<Instant> parseDate(String value) {
        return Optional.ofNullable(DateFormatter.parseHttpDate(value)).map(Date::toInstant);
    }
}
