package org.devlog.cli.client;

import java.net.URI;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLContext;

/**
 * How the commands reach the author's listener.
 *
 * @param caFile the name of what {@code tls} trusts, for messages
 * @param fromLogin whether the certificates come from a stored invitation, and not from files
 */
public record ApiAccess(URI address, SSLContext tls, X509Certificate client, String caFile, boolean fromLogin) {
    /** Returns the command that replaces the client's certificate. New files would not replace a login. */
    public String renewalCommand() {
        return fromLogin ? "ssh SERVER sudo devlog invite NAME | devlog login" : "devlog certs issue NAME";
    }
}
