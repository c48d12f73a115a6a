package org.devlog.adapter.web.acme;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.bouncycastle.asn1.x509.Extension;
import org.shredzone.acme4j.Session;
import org.shredzone.acme4j.connector.Connection;
import org.shredzone.acme4j.connector.Resource;
import org.shredzone.acme4j.exception.AcmeException;
import org.shredzone.acme4j.toolbox.AcmeUtils;
import org.shredzone.acme4j.toolbox.JSON;

/**
 * When to renew one certificate. The authority's renewal information (RFC 9773) decides that, if it offers any.
 *
 * @param serial the certificate's serial number
 * @param window the authority's suggestion from which {@code renewAt} was chosen, or an empty string
 * @param nextCheck when to ask the authority for renewal information
 */
record RenewalPlan(String serial, Instant renewAt, String window, Instant nextCheck) {
    private static final Duration USUAL_CHECK_INTERVAL = Duration.ofHours(6);
    private static final Duration SHORTEST_CHECK_INTERVAL = Duration.ofMinutes(1);
    private static final Duration LONGEST_CHECK_INTERVAL = Duration.ofDays(1);

    /** Plans to renew when a third of the certificate's lifetime is left. */
    static RenewalPlan byLifetime(X509Certificate certificate) {
        Instant renewAt = certificate.getNotAfter().toInstant().minus(thirdOfLifetime(certificate));
        return new RenewalPlan(serialOf(certificate), renewAt, "", Instant.EPOCH);
    }

    /**
     * Plans for a certificate that has just arrived. If our clock is far ahead, the certificate must not seem due at
     * once. If our clock is far behind, it must not expire unnoticed.
     */
    static RenewalPlan forNew(X509Certificate certificate, Instant now) {
        Duration third = thirdOfLifetime(certificate);
        Instant renewAt = between(now.plus(third), byLifetime(certificate).renewAt, now.plus(third.multipliedBy(2)));
        return new RenewalPlan(serialOf(certificate), renewAt, "", now);
    }

    /** Returns the address of the certificate's renewal information, if the authority offers that. */
    static Optional<URI> informationUrl(Session session, X509Certificate certificate) throws AcmeException {
        Optional<URL> base = session.resourceUrlOptional(Resource.RENEWAL_INFO);
        if (base.isEmpty() || certificate.getExtensionValue(Extension.authorityKeyIdentifier.getId()) == null) {
            return Optional.empty();
        }
        String separator = base.get().getPath().endsWith("/") ? "" : "/";
        return Optional.of(URI.create(base.get() + separator + AcmeUtils.getRenewalUniqueIdentifier(certificate)));
    }

    boolean belongsTo(X509Certificate certificate) {
        return serial.equals(serialOf(certificate));
    }

    /** Asks the authority, and returns the plan that follows from its answer. */
    RenewalPlan revised(X509Certificate certificate, Session session, Answers answers)
            throws AcmeException, IOException {
        Optional<URI> url = informationUrl(session, certificate);
        if (url.isEmpty()) {
            return this;
        }
        try (Connection connection = session.connect()) {
            connection.sendRequest(url.get().toURL(), session, null);
            JSON suggested =
                    connection.readJsonResponse().get("suggestedWindow").asObject();
            return within(
                    suggested.get("start").asInstant(), suggested.get("end").asInstant(), certificate, answers);
        }
    }

    /** A random time spreads the authority's load. It is chosen once for a window, and leaves time for retries. */
    private RenewalPlan within(Instant start, Instant end, X509Certificate certificate, Answers answers)
            throws AcmeException {
        if (!end.isAfter(start)) {
            throw new AcmeException("The suggested window does not end after it starts");
        }
        String suggested = start + "/" + end;
        if (suggested.equals(window)) {
            return this;
        }
        long seconds = ThreadLocalRandom.current()
                .nextLong(Duration.between(start, end).toSeconds() + 1);
        Instant latest = certificate
                .getNotAfter()
                .toInstant()
                .minus(thirdOfLifetime(certificate).dividedBy(3));
        Instant chosen = Collections.min(List.of(start.plusSeconds(seconds), latest));
        return new RenewalPlan(serial, answers.onOurClock(chosen), suggested, nextCheck);
    }

    /** Returns this plan after a check. The authority may have said when to ask again. */
    RenewalPlan checked(Instant now, Optional<Instant> retryAt) {
        Instant next = between(
                now.plus(SHORTEST_CHECK_INTERVAL),
                retryAt.orElse(now.plus(USUAL_CHECK_INTERVAL)),
                now.plus(LONGEST_CHECK_INTERVAL));
        return new RenewalPlan(serial, renewAt, window, next);
    }

    RenewalPlan earlierBy(Duration time) {
        return new RenewalPlan(serial, renewAt.minus(time), window, nextCheck.minus(time));
    }

    private static Instant between(Instant earliest, Instant wanted, Instant latest) {
        return Collections.max(List.of(earliest, Collections.min(List.of(wanted, latest))));
    }

    private static Duration thirdOfLifetime(X509Certificate certificate) {
        return Duration.between(
                        certificate.getNotBefore().toInstant(),
                        certificate.getNotAfter().toInstant())
                .dividedBy(3);
    }

    private static String serialOf(X509Certificate certificate) {
        return certificate.getSerialNumber().toString(16);
    }
}
