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
 * @param notBefore when the certificate authority allows the next order, if it named a time
 */
record AcmeFailure(String explanation, Optional<Instant> notBefore) {
    private static final int MAX_QUOTED_CHARS = 400;

    static AcmeFailure of(Exception failure, AcmeSettings settings) {
        Optional<Instant> notBefore =
                failure instanceof AcmeRateLimitedException limited ? limited.getRetryAfter() : Optional.empty();
        return new AcmeFailure(explain(failure, settings), notBefore);
    }

    private static String explain(Exception failure, AcmeSettings settings) {
        if (failure instanceof AcmeServerException refusal) {
            // The type is a URN, such as "urn:ietf:params:acme:error:dns".
            String urn = refusal.getType().toString();
            String type = urn.substring(urn.lastIndexOf(':') + 1);
            return advice(type, settings) + " It said: "
                    + quote(refusal.getProblem().toString());
        }
        String directory = settings.directoryUrl();
        if (!(failure instanceof AcmeNetworkException)) {
            return "The order at " + directory + " failed: " + quote(String.valueOf(failure.getMessage()));
        }
        if (failure.getCause() instanceof SSLException) {
            return "The authority at " + directory + " is not trusted. If it is your own, set DEVLOG_ACME_CA.";
        }
        return "The authority at " + directory
                + " cannot be reached. Check this server's DNS, and that it may open outgoing connections.";
    }

    private static String quote(String message) {
        return Text.shorten(Text.oneLine(message), MAX_QUOTED_CHARS);
    }

    private static String advice(String type, AcmeSettings settings) {
        String host = settings.host();
        return switch (type) {
            case "dns" ->
                "The authority cannot find " + host + ". Give it an A or AAAA record with this server's address.";
            case "connection" ->
                "The authority cannot reach " + host + " on port 80. Open that port, forward it to PORT ("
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
