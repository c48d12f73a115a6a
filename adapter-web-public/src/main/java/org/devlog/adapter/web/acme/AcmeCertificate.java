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

/** The public site's certificate. It lies in the database, as does the turn to order, so instances share both. */
public final class AcmeCertificate implements PublicCertificate {
    /** The {@link #state} says this after a failure. */
    public static final String FAILED = "The last order failed.";

    private static final Logger LOG = LoggerFactory.getLogger(AcmeCertificate.class);

    /** Doubling from this stays within Let's Encrypt's five failures an hour. */
    private static final Duration FIRST_WAIT = Duration.ofMinutes(2);

    private static final Duration LONGEST_WAIT = Duration.ofHours(4);

    /** Another instance takes over from one that has died in the middle of an order after this long. */
    private static final Duration TURN = Duration.ofMinutes(5);

    private static final Duration QUIET = Duration.ofMinutes(1);

    private final AcmeSettings settings;
    private final CertificateStore store;
    private final Clock clock;
    private volatile Optional<Keys> current = Optional.empty();
    private volatile Attempts attempts = Attempts.NONE;
    private Instant nextLook = Instant.MIN;
    private boolean justStarted = true;

    /**
     * How ordering has gone. It is stored as JSON.
     *
     * @param next when the next order is due
     * @param nextAfterRestart when a restart may order, since the operator has probably mended something
     */
    record Attempts(int failures, Instant next, Instant nextAfterRestart, String failure) {
        static final Attempts NONE = new Attempts(0, Instant.EPOCH, Instant.EPOCH, "");

        static Attempts read(Optional<String> record) throws IOException {
            return record.isEmpty() ? NONE : Json.read(record.get().getBytes(StandardCharsets.UTF_8), Attempts.class);
        }

        Attempts failed(AcmeFailure why, Instant now) {
            Duration wait =
                    Collections.min(List.of(FIRST_WAIT.multipliedBy(1L << Math.min(failures, 10)), LONGEST_WAIT));
            Instant allowed = why.notBefore().orElse(now);
            return new Attempts(
                    failures + 1, Collections.max(List.of(now.plus(wait), allowed)), allowed, why.explanation());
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
        Attempts known = attempts;
        return certificate()
                        .map(one -> "The certificate for " + settings.host() + " is valid until "
                                + LocalDate.ofInstant(one.getNotAfter().toInstant(), ZoneOffset.UTC) + ".")
                        .orElse("There is no certificate for " + settings.host() + " yet.")
                + (known.failure().isEmpty()
                        ? ""
                        : " " + FAILED + " " + known.failure() + " The next is at "
                                + known.next().truncatedTo(ChronoUnit.SECONDS)
                                + (known.nextAfterRestart().isAfter(clock.instant()) ? "." : ", or after a restart."));
    }

    @Override
    public Optional<String> answerTo(String token) {
        return store.challengeAnswer().filter(answer -> answer.startsWith(token + "."));
    }

    /** Takes on what the database holds, and returns its record of attempts. */
    public Optional<String> read() throws IOException {
        Optional<String> record = store.attempts();
        attempts = Attempts.read(record);
        current = store.certificate().map(StoredKeys::read);
        return record;
    }

    /** Orders a certificate if there is none, or a third of its life is left. It is called often, and mostly does nothing. */
    public synchronized void follow() throws IOException {
        Instant now = clock.instant();
        if (now.isBefore(nextLook)) {
            return;
        }
        Optional<String> record = read();
        Attempts before = attempts;
        boolean due = certificate().map(one -> isDue(one, now)).orElse(true);
        boolean allowed = !now.isBefore(justStarted ? before.nextAfterRestart() : before.next());
        justStarted = false;
        nextLook = current.isPresent() ? now.plus(QUIET) : now;
        if (due
                && allowed
                && store.replaceAttempts(
                        record, Json.text(new Attempts(before.failures(), now.plus(TURN), now.plus(FIRST_WAIT), "")))) {
            attempts = Attempts.NONE;
            Attempts after = order(before);
            attempts = after;
            store.saveAttempts(Json.text(after));
            LOG.atLevel(isFailing() ? Level.ERROR : Level.INFO).log(state());
        }
    }

    /** The wait after a success keeps a clock that is far ahead from ordering again and again. */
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
            return before.failed(AcmeFailure.of(e, settings), clock.instant());
        }
    }

    private static boolean isDue(X509Certificate certificate, Instant now) {
        Instant expiry = certificate.getNotAfter().toInstant();
        return now.isAfter(expiry.minus(
                Duration.between(certificate.getNotBefore().toInstant(), expiry).dividedBy(3)));
    }
}
