package org.devlog.adapter.web.acme;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.devlog.adapter.web.https.PublicCertificate;
import org.devlog.apimodel.Json;
import org.devlog.application.https.CertificateStore;
import org.shredzone.acme4j.exception.AcmeException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * The public site's certificate. The certificate and the state of ordering are stored in the database. So all instances
 * share one certificate, and only one of them orders at a time.
 */
public final class AcmeCertificate implements PublicCertificate {
    /** {@link #state} contains this sentence after a failure. */
    public static final String FAILED = "The last order failed.";

    private static final Logger LOG = LoggerFactory.getLogger(AcmeCertificate.class);

    /** The wait after the first failure. It doubles each time, which keeps to Let's Encrypt's five failures an hour. */
    private static final Duration FIRST_WAIT = Duration.ofMinutes(2);

    private static final Duration LONGEST_WAIT = Duration.ofHours(4);

    /** If an instance dies in the middle of an order, another instance may order after this time. */
    private static final Duration ORDER_LEASE = Duration.ofMinutes(5);

    /** How often the database is read once there is a certificate. */
    private static final Duration CHECK_INTERVAL = Duration.ofMinutes(1);

    private final AcmeSettings settings;
    private final CertificateStore store;
    private final Clock clock;
    private volatile Optional<Keys> current = Optional.empty();
    private volatile Attempts attempts = Attempts.NONE;
    private Instant nextCheck = Instant.MIN;
    private boolean justStarted = true;

    /**
     * The state of ordering. It is stored as JSON.
     *
     * @param next when the next order is allowed
     * @param nextAfterRestart when an instance that has just started may order. This is usually earlier, because the
     *     operator has probably fixed the cause
     * @param failure why the last order failed, or an empty string
     */
    record Attempts(int failures, Instant next, Instant nextAfterRestart, String failure) {
        static final Attempts NONE = new Attempts(0, Instant.EPOCH, Instant.EPOCH, "");

        static Attempts read(Optional<String> stored) throws IOException {
            return stored.isEmpty() ? NONE : Json.read(stored.get().getBytes(StandardCharsets.UTF_8), Attempts.class);
        }

        Attempts afterFailure(AcmeFailure cause, Instant now) {
            Duration wait =
                    Collections.min(List.of(FIRST_WAIT.multipliedBy(1L << Math.min(failures, 10)), LONGEST_WAIT));
            Instant allowed = cause.notBefore().orElse(now);
            return new Attempts(
                    failures + 1, Collections.max(List.of(now.plus(wait), allowed)), allowed, cause.explanation());
        }
    }

    public AcmeCertificate(AcmeSettings settings, CertificateStore store, Clock clock) {
        this.settings = settings;
        this.store = store;
        this.clock = clock;
    }

    @Override
    public Optional<Keys> current() {
        return current;
    }

    public Optional<X509Certificate> certificate() {
        return current.map(keys -> keys.chain().get(0));
    }

    public boolean isFailing() {
        return !attempts.failure().isEmpty();
    }

    @Override
    public String state() {
        String validity = describeCertificate();
        Attempts latest = attempts;
        if (latest.failure().isEmpty()) {
            return validity;
        }
        boolean restartHelps = !latest.nextAfterRestart().isAfter(clock.instant());
        return validity + " " + FAILED + " " + latest.failure() + " The next is at "
                + latest.next().truncatedTo(ChronoUnit.SECONDS) + (restartHelps ? ", or after a restart." : ".");
    }

    private String describeCertificate() {
        Optional<X509Certificate> certificate = certificate();
        if (certificate.isEmpty()) {
            return "There is no certificate for " + settings.host() + " yet.";
        }
        LocalDate lastDay = LocalDate.ofInstant(certificate.get().getNotAfter().toInstant(), ZoneOffset.UTC);
        return "The certificate for " + settings.host() + " is valid until " + lastDay + ".";
    }

    @Override
    public Optional<String> challengeAnswer(String token) {
        return store.challengeAnswer().filter(answer -> answer.startsWith(token + "."));
    }

    /** Loads the certificate and the state of ordering from the database. Returns that state as it is stored. */
    public Optional<String> reload() throws IOException {
        Optional<String> stored = store.attempts();
        attempts = Attempts.read(stored);
        current = store.certificate().map(StoredKeys::read);
        return stored;
    }

    /**
     * Orders a certificate if there is none, or if less than a third of its lifetime is left. This method is called
     * often, and usually does nothing.
     */
    public synchronized void renewIfDue() throws IOException {
        Instant now = clock.instant();
        if (now.isBefore(nextCheck)) {
            return;
        }
        Optional<String> stored = reload();
        Attempts before = attempts;
        boolean due =
                certificate().map(certificate -> needsRenewal(certificate, now)).orElse(true);
        boolean allowed = !now.isBefore(justStarted ? before.nextAfterRestart() : before.next());
        justStarted = false;
        nextCheck = current.isPresent() ? now.plus(CHECK_INTERVAL) : now;
        if (!due || !allowed) {
            return;
        }
        Attempts ordering = new Attempts(before.failures(), now.plus(ORDER_LEASE), now.plus(FIRST_WAIT), "");
        if (!store.replaceAttempts(stored, Json.text(ordering))) {
            // Another instance was quicker, and is ordering now.
            return;
        }
        attempts = Attempts.NONE;
        Attempts after = order(before);
        attempts = after;
        store.saveAttempts(Json.text(after));
        LOG.atLevel(isFailing() ? Level.ERROR : Level.INFO).log(state());
    }

    /** There is a wait after a success too. Without it, a server whose clock is far ahead would order in a loop. */
    private Attempts order(Attempts before) {
        try {
            Keys issued = new AcmeOrder(settings, store).place();
            store.saveCertificate(StoredKeys.write(issued));
            current = Optional.of(issued);
            return new Attempts(
                    0, clock.instant().plus(LONGEST_WAIT), clock.instant().plus(LONGEST_WAIT), "");
        } catch (InterruptedException stopping) {
            return new Attempts(before.failures(), clock.instant(), clock.instant(), "");
        } catch (AcmeException | GeneralSecurityException | IOException | RuntimeException e) {
            return before.afterFailure(AcmeFailure.of(e, settings), clock.instant());
        }
    }

    private static boolean needsRenewal(X509Certificate certificate, Instant now) {
        Instant expiry = certificate.getNotAfter().toInstant();
        Duration lifetime = Duration.between(certificate.getNotBefore().toInstant(), expiry);
        return now.isAfter(expiry.minus(lifetime.dividedBy(3)));
    }
}
