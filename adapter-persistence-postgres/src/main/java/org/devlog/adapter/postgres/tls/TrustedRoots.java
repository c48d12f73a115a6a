package org.devlog.adapter.postgres.tls;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertStore;
import java.security.cert.CollectionCertStoreParameters;
import java.security.cert.PKIXBuilderParameters;
import java.security.cert.TrustAnchor;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.net.ssl.CertPathTrustManagerParameters;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.postgresql.ssl.NonValidatingFactory;

/**
 * Chooses the CAs that the server's certificate must come from.
 *
 * @param defaults the folder in which libpq looks for a file that the URL does not name
 */
record TrustedRoots(Map<String, String> parameters, Path defaults) {
    TrustManager[] trustManagers() throws GeneralSecurityException {
        String mode = parameters.getOrDefault("sslmode", "prefer");
        if (mode.equals("allow") || mode.equals("prefer")) {
            // These modes also accept a connection without TLS, so a check would protect nothing.
            return acceptingAny();
        }
        if ("system".equals(parameters.get("sslrootcert"))) {
            String bundle = System.getenv().getOrDefault("SSL_CERT_FILE", "");
            return bundle.isEmpty() ? javasRoots() : trusting(new TlsFile("sslrootcert", Path.of(bundle)));
        }
        Optional<TlsFile> roots = file("sslrootcert", "root.crt");
        if (roots.isPresent()) {
            return trusting(roots.get());
        }
        return mode.equals("require") ? acceptingAny() : javasRoots();
    }

    private TrustManager[] trusting(TlsFile roots) throws GeneralSecurityException {
        Set<TrustAnchor> anchors = roots.certificates().stream()
                .map(certificate -> new TrustAnchor(certificate, null))
                .collect(Collectors.toSet());
        PKIXBuilderParameters rules = new PKIXBuilderParameters(anchors, null);
        Optional<TlsFile> revoked = file("sslcrl", "root.crl");
        rules.setRevocationEnabled(revoked.isPresent());
        if (revoked.isPresent()) {
            rules.addCertStore(CertStore.getInstance(
                    "Collection",
                    new CollectionCertStoreParameters(revoked.get().revocationLists())));
        }
        TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
        factory.init(new CertPathTrustManagerParameters(rules));
        return factory.getTrustManagers();
    }

    private Optional<TlsFile> file(String parameter, String defaultName) {
        return TlsFile.find(parameters, parameter, defaults.resolve(defaultName));
    }

    private static TrustManager[] javasRoots() throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
        factory.init((KeyStore) null);
        return factory.getTrustManagers();
    }

    private static TrustManager[] acceptingAny() {
        return new TrustManager[] {new NonValidatingFactory.NonValidatingTM()};
    }
}
