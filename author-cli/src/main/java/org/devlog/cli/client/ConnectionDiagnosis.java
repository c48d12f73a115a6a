package org.devlog.cli.client;

import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Explains a failed connection in one line, with what to do about it. */
final class ConnectionDiagnosis {
    private ConnectionDiagnosis() {}

    /** Says why no answer came. {@code answeredBefore} tells whether this command has had one from the server. */
    static String of(IOException failure, ApiAccess access, boolean answeredBefore) {
        List<Throwable> causes = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .toList();
        Predicate<Class<?>> has = type -> causes.stream().anyMatch(type::isInstance);
        String server = "the server at " + access.address();
        if (has.test(UnresolvedAddressException.class)) {
            return "There is no host " + access.address().getHost() + ". Check DEVLOG_API."
                    + (access.fromLogin() ? " If the blog has moved, " + newInvitation(access) : "");
        } else if (has.test(ConnectException.class) || has.test(HttpConnectTimeoutException.class)) {
            return "Cannot reach " + server
                    + ": it is not running there. Start it with \"devlog serve\", or set DEVLOG_API.";
        } else if (has.test(CertificateException.class)) {
            return "The certificate of " + server + " " + ofServerCertificate(causes.toString(), access);
        } else if (isNotTls(causes.toString())) {
            return access.address()
                    + " does not speak TLS. DEVLOG_API must name the author's listener, not the public one.";
        } else if (answeredBefore || has.test(HttpTimeoutException.class)) {
            return "Lost the connection to " + server
                    + ". What was under way is stored whole or not at all, so run the command again.";
        }
        return ofClosedConnection(access);
    }

    private static String ofClosedConnection(ApiAccess access) {
        String refusal = "The server at " + access.address() + " closed the connection. If it is running, it refused ";
        if (access.fromLogin()) {
            return refusal + "your login, which may be from a CA that it no longer trusts. In that case, "
                    + newInvitation(access);
        }
        return refusal
                + "the client certificate, which may be from the wrong CA: \"devlog certs issue\" makes one that it trusts.";
    }

    private static String newInvitation(ApiAccess access) {
        return "get a new invitation: " + access.renewalCommand();
    }

    private static boolean isNotTls(String causes) {
        return causes.contains("plaintext") || causes.contains("Unrecognized SSL");
    }

    private static String ofServerCertificate(String causes, ApiAccess access) {
        if (causes.contains("CertificateExpiredException") || causes.contains("CertificateNotYetValidException")) {
            return "has expired or is not yet valid. On the server, run: devlog certs rotate";
        }
        if (causes.contains("No subject alternative") || causes.contains("No name matching")) {
            return "is not for that name. On the server, run: devlog certs rotate --host "
                    + access.address().getHost();
        }
        if (access.fromLogin()) {
            return "is not from the CA that your login trusts. If the server has a new CA, " + newInvitation(access);
        }
        return "is not from the CA in " + access.caFile()
                + ". That is the wrong CA, or the wrong server: copy the server's ca.pem there.";
    }
}
