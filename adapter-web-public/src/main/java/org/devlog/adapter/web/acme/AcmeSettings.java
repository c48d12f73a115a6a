package org.devlog.adapter.web.acme;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Optional;
import javax.net.ssl.X509TrustManager;

/**
 * Says which certificate to order, and where.
 *
 * @param host the name that the certificate is for
 * @param plainPort the port on which this server answers the authority's challenge
 * @param directoryUrl the address of the authority's ACME directory
 * @param email the contact address of the account, if the owner gave one
 * @param privateAuthority is present if the system does not trust the authority's own certificate
 * @param pollsDatabase whether to look in the database for what other instances have done
 * @param timeout how long one request to the authority may take
 */
public record AcmeSettings(
        String host,
        int plainPort,
        String directoryUrl,
        Optional<String> email,
        Optional<Trust> privateAuthority,
        boolean pollsDatabase,
        Duration timeout) {
    public static final Duration USUAL_TIMEOUT = Duration.ofSeconds(30);

    /** Loads the certificates to trust. It is called for each step of an order, so a corrected file needs no restart. */
    public interface Trust {
        X509TrustManager load() throws GeneralSecurityException, IOException;
    }
}
