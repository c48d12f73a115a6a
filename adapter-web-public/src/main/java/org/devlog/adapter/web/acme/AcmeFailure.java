package org.devlog.adapter.web.acme;

import java.net.ConnectException;
import java.net.http.HttpConnectTimeoutException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.List;
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;
import org.shredzone.acme4j.exception.AcmeNetworkException;
import org.shredzone.acme4j.exception.AcmeServerException;

/** Says why a request to the certificate authority failed, and what to do about it. */
final class AcmeFailure {
    private static final int MAX_QUOTED_CHARS = 400;

    /** After these problems, the same request may succeed later. */
    private static final List<String> PASSING_PROBLEMS = List.of("rateLimited", "serverInternal", "badNonce");

    private AcmeFailure() {}

    /** Tells whether the authority has objected to the request itself. */
    static boolean isRefusal(Exception failure) {
        return failure instanceof AcmeServerException problem && !PASSING_PROBLEMS.contains(typeOf(problem));
    }

    static String explain(Exception failure, AcmeSettings settings, Answers answers) {
        Throwable cause = failure instanceof AcmeOrder.Ended ? failure.getCause() : failure;
        if (cause instanceof AcmeServerException refusal) {
            return advice(typeOf(refusal), settings) + " It said: "
                    + quote(refusal.getProblem().toString());
        }
        String authority = "The authority at " + settings.directoryUrl();
        if (failure instanceof AcmeNetworkException) {
            return authority + " " + describeNetworkFailure(failure);
        }
        if (answers.status() >= 300) {
            return authority + " answered HTTP " + answers.status() + " to " + quote(answers.url()) + ".";
        }
        return "The order at " + settings.directoryUrl() + " failed: " + quote(String.valueOf(failure.getMessage()));
    }

    private static String describeNetworkFailure(Exception failure) {
        if (hasCause(failure, CertificateExpiredException.class)
                || hasCause(failure, CertificateNotYetValidException.class)) {
            return "has a certificate that is not valid at this time. Check this server's clock.";
        }
        if (hasCause(failure, CertificateException.class)) {
            return "is not trusted. If it is your own, set DEVLOG_ACME_CA.";
        }
        Throwable cause = failure.getCause();
        if (cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException) {
            return "cannot be reached. Check this server's DNS, and that it may open outgoing connections.";
        }
        return "gave no complete answer: " + quote(String.valueOf(cause));
    }

    private static boolean hasCause(@Nullable Throwable failure, Class<? extends Exception> type) {
        return failure != null && (type.isInstance(failure) || hasCause(failure.getCause(), type));
    }

    /** The type of a problem is a URN, such as "urn:ietf:params:acme:error:dns". This returns its last part. */
    private static String typeOf(AcmeServerException problem) {
        String urn = problem.getType().toString();
        return urn.substring(urn.lastIndexOf(':') + 1);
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
            case "serverInternal" -> "The authority has a fault of its own.";
            default -> "The authority refused.";
        };
    }
}
