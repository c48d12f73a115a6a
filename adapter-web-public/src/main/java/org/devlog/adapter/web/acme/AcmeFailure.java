package org.devlog.adapter.web.acme;

import java.time.Instant;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.devlog.domain.Text;
import org.shredzone.acme4j.exception.AcmeNetworkException;
import org.shredzone.acme4j.exception.AcmeRateLimitedException;
import org.shredzone.acme4j.exception.AcmeServerException;

/**
 * Why an order failed, and what to do about it.
 *
 * @param notBefore when the authority allows another, if it said
 */
record AcmeFailure(String explanation, Optional<Instant> notBefore) {
    static AcmeFailure of(Exception failure, AcmeSettings settings) {
        Optional<Instant> notBefore =
                failure instanceof AcmeRateLimitedException limited ? limited.getRetryAfter() : Optional.empty();
        if (failure instanceof AcmeServerException refusal) {
            return new AcmeFailure(
                    advice(refusal.getType().toString().replaceFirst(".*:", ""), settings) + " It said: "
                            + Text.shorten(Text.oneLine(refusal.getProblem().toString()), 400),
                    notBefore);
        }
        String directory = settings.directoryUrl();
        if (failure instanceof AcmeNetworkException) {
            return new AcmeFailure(
                    failure.getCause() instanceof SSLException
                            ? "The authority at " + directory
                                    + " is not trusted. For one of your own, set DEVLOG_ACME_CA."
                            : "The authority at " + directory
                                    + " cannot be reached. Check this server's DNS and its way out.",
                    notBefore);
        }
        return new AcmeFailure(
                "The order at " + directory + " failed: "
                        + Text.shorten(Text.oneLine(String.valueOf(failure.getMessage())), 400),
                notBefore);
    }

    private static String advice(String type, AcmeSettings settings) {
        String host = settings.host();
        return switch (type) {
            case "dns" ->
                "The authority cannot find " + host + ". Give it an A or AAAA record with this server's address.";
            case "connection" ->
                "The authority cannot reach " + host + " on port 80. Open that port, lead it to PORT ("
                        + settings.plainPort() + "), and check that the name's A and AAAA records are this server's.";
            case "unauthorized", "incorrectResponse" ->
                "Something other than this Devlog answered for " + host
                        + " on port 80. Check its A and AAAA records, and any proxy.";
            case "rateLimited" -> "The authority's rate limit is reached.";
            case "caa" -> "A CAA record of " + host + " forbids this authority.";
            case "invalidContact" -> "The authority refuses DEVLOG_ACME_EMAIL.";
            default -> "The authority refused.";
        };
    }
}
