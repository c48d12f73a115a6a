package org.devlog.adapter.web.acme;

import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The state of ordering for one host. It is stored as JSON, in which an earlier release wrote only the first four
 * components.
 *
 * @param next when the next step of an order is allowed
 * @param nextAfterRestart when an instance that has just started may take that step. This is usually earlier, because
 *     the operator has probably fixed the cause
 * @param failure why the last step failed, or an empty string
 * @param renewing whether a new certificate is wanted. This stays true until it has arrived
 * @param savedAt the time on the clock that all the other times were taken from
 */
record Attempts(
        int failures,
        Instant next,
        Instant nextAfterRestart,
        String failure,
        boolean renewing,
        @Nullable PendingOrder order,
        @Nullable RenewalPlan plan,
        @Nullable Instant savedAt) {
    static final Attempts NONE = new Attempts(0, Instant.EPOCH, Instant.EPOCH, "", false, null, null, null);

    /** The wait after the first failure. It doubles each time, which keeps to Let's Encrypt's five failures an hour. */
    private static final Duration FIRST_WAIT = Duration.ofMinutes(2);

    private static final Duration LONGEST_WAIT = Duration.ofHours(4);
    private static final Duration HEAD_START = Duration.ofSeconds(30);

    /** Returns a state in which a certificate is wanted, and no instance takes a step before {@code until}. */
    Attempts renewingFrom(Instant until) {
        return new Attempts(failures, until, until, "", true, order, plan, savedAt);
    }

    /**
     * Returns a state in which the authority has work to do until {@code time}. The instance that stores it goes on then.
     * The others wait longer, so that one instance that cannot reach the authority does not hold up the order.
     */
    Attempts waitingUntil(Instant time) {
        return new Attempts(failures, time.plus(HEAD_START), time, "", true, order, plan, savedAt);
    }

    Attempts afterFailure(String explanation, Optional<Instant> retryAt, Instant now) {
        Duration wait = Collections.min(List.of(FIRST_WAIT.multipliedBy(1L << Math.min(failures, 10)), LONGEST_WAIT));
        Instant allowed = retryAt.orElse(now);
        Instant later = Collections.max(List.of(now.plus(wait), allowed));
        return new Attempts(failures + 1, later, allowed, explanation, true, order, plan, savedAt);
    }

    /** There is a wait after a success too, in case the authority calls every certificate due. */
    static Attempts afterSuccess(X509Certificate issued, Instant now) {
        Instant later = now.plus(LONGEST_WAIT);
        return new Attempts(0, later, later, "", false, null, RenewalPlan.forNew(issued, now), now);
    }

    Attempts withOrder(@Nullable PendingOrder changed) {
        return new Attempts(failures, next, nextAfterRestart, failure, renewing, changed, plan, savedAt);
    }

    Attempts withPlan(RenewalPlan changed) {
        return new Attempts(failures, next, nextAfterRestart, failure, renewing, order, changed, savedAt);
    }

    Attempts stamped(Instant now) {
        return new Attempts(failures, next, nextAfterRestart, failure, renewing, order, plan, now);
    }

    /**
     * If this state seems to come from the future, a clock has been set back, or another instance's clock is ahead. The
     * waits then keep their lengths, and start now.
     */
    Attempts seenAt(Instant now) {
        if (savedAt == null || !savedAt.isAfter(now)) {
            return this;
        }
        Duration lead = Duration.between(now, savedAt);
        RenewalPlan moved = plan == null ? null : plan.earlierBy(lead);
        return new Attempts(
                failures, next.minus(lead), nextAfterRestart.minus(lead), failure, renewing, order, moved, now);
    }

    /** The stored plan may be for an earlier certificate, or missing, if an earlier release has stored this one. */
    RenewalPlan planFor(X509Certificate certificate) {
        return plan != null && plan.belongsTo(certificate) ? plan : RenewalPlan.byLifetime(certificate);
    }
}
