package org.devlog.cli.client;

import java.net.URI;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLContext;

/**
 * How the commands reach the author's listener.
 *
 * @param caFile the name of what {@code tls} trusts, for messages
 */
public record ApiAccess(URI address, SSLContext tls, X509Certificate client, String caFile) {}
