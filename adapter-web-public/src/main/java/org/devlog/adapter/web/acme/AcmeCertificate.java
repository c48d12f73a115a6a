package org.devlog.adapter.web.acme;

import java.io.IOException;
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
import org.devlog.adapter.web.https.PublicCertificate.Keys;
import org.devlog.application.https.CertificateStore;
import org.devlog.domain.Failure;
import org.shredzone.acme4j.exception.AcmeException;
import org.shredzone.acme4j.exception.AcmeProtocolException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The certificate of one of the public site's host names. The certificate and the state of ordering are stored in the
 * database. So all instances share one certificate, and any of them can go on with an order that another has begun.
 */
public final class AcmeCertificate {
    /** {@link #state} contains this sentence after a failure. */
    public static final String FAILED = "The last order failed.";

    private static final Logger LOG = LoggerFactory.getLogger(AcmeCertificate.class);

    /** How often the database is read for the work of other instances, once there is a certificate. */
    private static final Duration READ_INTERVAL = Duration.ofMinutes(1);

    private final AcmeSettings settings;
    private final CertificateStore store;
    private final Clock clock;
    private final SharedAttempts attempts;
    private volatile Optional<Keys> current = Optional.empty();
    private volatile boolean readRequested;
    private Instant lastRead = Instant.MIN;
    private Instant nextRead = Instant.MIN;
    private boolean justStarted = true;

    public AcmeCertificate(AcmeSettings settings, CertificateStore store, Clock clock) {
        this.settings = settings;
        this.store = store;
        this.clock = clock;
        attempts = new SharedAttempts(store, clock);
    }

    public String host() {
        return settings.host();
    }

    /** Returns the certificate in use, without waiting. There is none until the first is issued. */
    public Optional<Keys> current() {
        return current;
    }

    public Optional<X509Certificate> certificate() {
        return current.map(keys -> keys.chain().get(0));
    }

    public boolean isFailing() {
        return !attempts.latest().failure().isEmpty();
    }

    public boolean isHealthy() {
        return current.isPresent() && !isFailing();
    }

    /** Tells whether a new certificate has been asked for, and has not arrived yet. */
    public boolean isRenewing() {
        return attempts.latest().renewing();
    }

    /** Whoever asks wants to know the present state, so the next call of {@link #renewIfDue} reads the database. */
    public String state() {
        readRequested = true;
        return describe();
    }

    private String describe() {
        String validity = describeCertificate();
        Attempts latest = attempts.latest();
        if (latest.failure().isEmpty()) {
            return latest.renewing() ? validity + " An order is under way." : validity;
        }
        boolean restartHelps = !latest.nextAfterRestart().isAfter(clock.instant());
        return validity + " " + FAILED + " " + latest.failure()
                + (latest.order() == null ? "" : " The order is kept for another attempt.") + " The next is at "
                + latest.next().truncatedTo(ChronoUnit.SECONDS) + (restartHelps ? ", or after a restart." : ".");
    }

    private String describeCertificate() {
        Optional<X509Certificate> certificate = certificate();
        if (certificate.isEmpty()) {
            return "There is no certificate for " + host() + " yet.";
        }
        LocalDate lastDay = LocalDate.ofInstant(certificate.get().getNotAfter().toInstant(), ZoneOffset.UTC);
        return "The certificate for " + host() + " is valid until " + lastDay + ".";
    }

    Optional<String> challengeAnswer(String token) {
        return store.challengeAnswer().filter(answer -> answer.startsWith(token + "."));
    }

    /** Loads the state of ordering, and then the certificate. An order stores the two in the opposite sequence. */
    public synchronized void reload() throws IOException {
        attempts.read();
        current = store.certificate().map(StoredKeys::read);
    }

    /**
     * Asks for a new certificate, which {@link #renewIfDue} then orders. This ends any wait of our own. It does not end
     * a wait that the authority has asked for, and does not disturb an order that is under way.
     */
    public synchronized void requestRenewal() throws IOException {
        nextRead = Instant.MIN;
        Instant now = clock.instant();
        do {
            reload();
            boolean mustWait = now.isBefore(attempts.latest().nextAfterRestart());
            if (mustWait && (isRenewing() || isFailing())) {
                return;
            }
        } while (!attempts.write(attempts.latest().renewingFrom(now)));
    }

    /**
     * Does whatever is due: it checks the renewal information, or takes the next step of an order. This method is called
     * often, and usually does nothing. It never sleeps.
     */
    public synchronized void renewIfDue() throws IOException {
        Instant now = clock.instant();
        if (!readRequested && now.isBefore(nextRead) && !now.isBefore(lastRead)) {
            return;
        }
        readRequested = false;
        nextRead = Instant.MIN;
        reload();
        if (!now.isBefore(nextInformationCheck())) {
            checkRenewalInformation(certificate().orElseThrow(), now);
        }
        if (!clock.instant().isBefore(nextStep())) {
            takeStep();
        }
        justStarted = false;
        lastRead = now;
        nextRead = Collections.min(List.of(nextStep(), nextInformationCheck(), nextPoll(now)));
    }

    private Instant nextStep() {
        Attempts latest = attempts.latest();
        boolean goesFirst = justStarted || (attempts.isOurs() && !isFailing());
        Instant allowed = goesFirst ? latest.nextAfterRestart() : latest.next();
        Optional<X509Certificate> certificate = certificate();
        if (latest.renewing() || certificate.isEmpty()) {
            return allowed;
        }
        return Collections.max(
                List.of(allowed, latest.planFor(certificate.get()).renewAt()));
    }

    /** RFC 9773 forbids asking about a certificate that has expired or is being replaced. */
    private Instant nextInformationCheck() {
        Optional<X509Certificate> certificate = certificate();
        if (certificate.isEmpty()
                || isRenewing()
                || clock.instant().isAfter(certificate.get().getNotAfter().toInstant())) {
            return Instant.MAX;
        }
        return attempts.latest().planFor(certificate.get()).nextCheck();
    }

    private Instant nextPoll(Instant now) {
        if (!settings.pollsDatabase()) {
            return Instant.MAX;
        }
        return current.isEmpty() || isRenewing() ? now : now.plus(READ_INTERVAL);
    }

    /** The check is stored before it is made, so that only one instance makes it. */
    private void checkRenewalInformation(X509Certificate certificate, Instant now) {
        RenewalPlan plan = attempts.latest().planFor(certificate);
        if (!attempts.write(attempts.latest().withPlan(plan.checked(now, Optional.empty())))) {
            return;
        }
        Answers answers = new Answers(clock);
        try {
            plan = plan.revised(certificate, AcmeSession.open(settings, answers), answers);
        } catch (AcmeException | AcmeProtocolException | GeneralSecurityException | IOException | Failure e) {
            if (Thread.currentThread().isInterrupted()) {
                return;
            }
            LOG.warn(
                    "The renewal information for {} cannot be read, so its renewal stays planned for {}. {}",
                    host(),
                    plan.renewAt().truncatedTo(ChronoUnit.SECONDS),
                    AcmeFailure.explain(e, settings, answers));
        }
        attempts.write(attempts.latest().withPlan(plan.checked(now, answers.retryAt())));
    }

    private void takeStep() throws IOException {
        boolean taken = new OrderStep(settings, store, attempts, clock).take(certificate());
        if (taken && isFailing()) {
            LOG.error(describe());
        } else if (taken && !isRenewing()) {
            reload();
            LOG.info(describe());
        }
    }
}
