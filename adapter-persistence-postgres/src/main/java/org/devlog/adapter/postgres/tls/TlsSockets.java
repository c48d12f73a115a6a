package org.devlog.adapter.postgres.tls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Socket;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.postgresql.ssl.WrappedFactory;

/**
 * Makes the driver's TLS sockets. The driver creates this class for each connection, so a replaced certificate is used
 * without a restart. The driver itself checks the host's name.
 */
public final class TlsSockets extends WrappedFactory {
    /** The parameters of the URL that this package reads. */
    public static final List<String> PARAMETERS = List.of(
            "sslmode",
            "sslrootcert",
            "sslcrl",
            "sslcert",
            "sslkey",
            "sslpassword",
            "sslcertmode",
            "sslsni",
            "ssl_min_protocol_version",
            "ssl_max_protocol_version");

    private final Map<String, String> parameters = new HashMap<>();

    /** Takes the result of {@link #argumentFor}. */
    public TlsSockets(String argument) throws GeneralSecurityException {
        for (String pair : argument.split("&", -1)) {
            String[] nameAndValue = pair.split("=", 2);
            parameters.put(nameAndValue[0], URLDecoder.decode(nameAndValue[1], UTF_8));
        }
        Path defaults = Path.of(System.getProperty("user.home"), ".postgresql");
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(
                new ClientCertificate(parameters, defaults).keyManagers(),
                new TrustedRoots(parameters, defaults).trustManagers(),
                null);
        factory = context.getSocketFactory();
    }

    /** Packs the TLS parameters into one string, because that is all that the driver passes on. */
    public static String argumentFor(Map<String, String> parameters) {
        return PARAMETERS.stream()
                .filter(parameters::containsKey)
                .map(name -> name + "=" + URLEncoder.encode(parameters.get(name), UTF_8))
                .collect(Collectors.joining("&"));
    }

    @Override
    public Socket createSocket(Socket plain, String host, int port, boolean autoClose) throws IOException {
        SSLSocket socket = (SSLSocket) super.createSocket(plain, host, port, autoClose);
        SSLParameters settings = socket.getSSLParameters();
        settings.setProtocols(
                Stream.of(settings.getProtocols()).filter(this::isAllowed).toArray(String[]::new));
        if ("0".equals(parameters.get("sslsni"))) {
            settings.setServerNames(List.of());
        }
        socket.setSSLParameters(settings);
        return socket;
    }

    /** The versions' names, such as {@code TLSv1.2}, sort in the order of the versions. */
    private boolean isAllowed(String version) {
        return version.compareTo(parameters.getOrDefault("ssl_min_protocol_version", "TLSv1.2")) >= 0
                && version.compareTo(parameters.getOrDefault("ssl_max_protocol_version", version)) <= 0;
    }
}
