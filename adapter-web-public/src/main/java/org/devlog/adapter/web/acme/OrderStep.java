package org.devlog.adapter.web.acme;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.devlog.adapter.web.https.PublicCertificate.Keys;
import org.devlog.application.https.CertificateStore;
import org.devlog.domain.Failure;
import org.shredzone.acme4j.exception.AcmeException;
import org.shredzone.acme4j.exception.AcmeProtocolException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One step of ordering a certificate. It stores what came of the step, and when the next step is due. */
final class OrderStep {
    private static final Logger LOG = LoggerFactory.getLogger(OrderStep.class);

    /** If an instance dies in the middle of a step, another instance goes on after this time. */
    private static final Duration LEASE = Duration.ofMinutes(2);

    /** The wait for the authority's work, unless the authority names one. */
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(1);

    /** An order that is still unfinished after so many polls counts as a failure, and is taken up again later. */
    private static final int MAX_POLLS = 60;

    private final AcmeSettings settings;
    private final CertificateStore store;
    private final SharedAttempts attempts;
    private final Clock clock;
    private final Answers answers;
    private boolean loggedIn;

    OrderStep(AcmeSettings settings, CertificateStore store, SharedAttempts attempts, Clock clock) {
        this.settings = settings;
        this.store = store;
        this.attempts = attempts;
        this.clock = clock;
        answers = new Answers(clock);
    }

    /** Returns false if another instance has taken the step. A failure of the database is thrown. */
    boolean take(Optional<X509Certificate> replaced) {
        if (!attempts.write(attempts.latest().renewingFrom(clock.instant().plus(LEASE)))) {
            return false;
        }
        try {
            return advance(replaced);
        } catch (Failure.Unavailable outage) {
            throw outage;
        } catch (AcmeException | AcmeProtocolException | GeneralSecurityException | IOException | Failure e) {
            return fail(e);
        } catch (RuntimeException e) {
            LOG.error("The order for {} fails unexpectedly.", settings.host(), e);
            return fail(e);
        }
    }

    private boolean advance(Optional<X509Certificate> replaced)
            throws AcmeException, GeneralSecurityException, IOException {
        AcmeOrder requests = AcmeOrder.logIn(settings, store, AcmeSession.open(settings, answers));
        loggedIn = true;
        PendingOrder order = attempts.latest().order();
        if (order == null) {
            order = new PendingOrder(requests.place(replaced), KeyPairs.generate(), clock.instant(), 0, 0);
            if (!attempts.write(attempts.latest().withOrder(order))) {
                return false;
            }
        }
        Optional<Keys> issued = requests.advance(order);
        if (issued.isPresent()) {
            store.saveCertificate(StoredKeys.write(issued.get()));
            return attempts.write(Attempts.afterSuccess(issued.get().chain().get(0), clock.instant()));
        }
        if (order.polls() >= MAX_POLLS) {
            throw new AcmeException("The authority has still not finished the order");
        }
        Instant next = answers.retryAt().orElse(clock.instant().plus(POLL_INTERVAL));
        return attempts.write(attempts.latest().withOrder(order.polled()).waitingUntil(next));
    }

    private boolean fail(Exception failure) {
        Instant now = clock.instant();
        Attempts before = attempts.latest();
        if (Thread.interrupted()) {
            return stop(before.renewingFrom(answers.retryAt().orElse(now)));
        }
        PendingOrder order = before.order();
        if (failure instanceof AcmeOrder.Ended) {
            order = null;
        } else if (order != null && loggedIn) {
            boolean refused = answers.status() == 404 || AcmeFailure.isRefusal(failure);
            order = order.afterFailure(refused, now).orElse(null);
        }
        String explanation = AcmeFailure.explain(failure, settings, answers);
        return attempts.write(before.withOrder(order).afterFailure(explanation, answers.retryAt(), now));
    }

    /** A server that stops gives up its lease. The interrupt is held back, because it would also end that write. */
    private boolean stop(Attempts released) {
        try {
            return attempts.write(released);
        } finally {
            Thread.currentThread().interrupt();
        }
    }
}
