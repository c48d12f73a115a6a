package org.devlog.adapter.api.certs;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.bouncycastle.asn1.x500.RDN;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.devlog.apimodel.CertificateExpiry;
import org.devlog.domain.Digest;
import org.devlog.domain.Text;

/** Reads facts from certificates, and builds trust stores. */
public final class Certificates {

    /** What a client certificate may do. This is written in its subject, as the organisational unit (OU). */
    public enum Access {
        /** It may do everything. */
        AUTHOR(""),
        /** It may use only the console. */
        BROWSER("Devlog console"),
        /** It may read the API, the metrics and backups. */
        READER("Devlog reader");

        private final String unit;

        Access(String unit) {
            this.unit = unit;
        }

        String unit() {
            return unit;
        }
    }

    private Certificates() {}

    public static String name(X509Certificate certificate) {
        RDN[] names = subject(certificate).getRDNs(BCStyle.CN);
        return Text.oneLine(
                names.length == 0
                        ? certificate.getSubjectX500Principal().getName()
                        : names[0].getFirst().getValue().toString());
    }

    /**
     * An organisational unit only takes access away. A certificate without one of ours is an author's, as are those from
     * an operator's own CA. It is enough that a unit starts with our text, because an exact match could only give more
     * access. No other part of the subject can match, because Java escapes "=" in a value.
     */
    public static Access accessOf(X509Certificate certificate) {
        String subject = certificate.getSubjectX500Principal().getName();
        if (subject.contains("OU=" + Access.BROWSER.unit)) {
            return Access.BROWSER;
        }
        if (subject.contains("OU=" + Access.READER.unit)) {
            return Access.READER;
        }
        return Access.AUTHOR;
    }

    /** Returns a digest of the public key. Revocation goes by key, because the key is what a thief gets. */
    public static String keyId(X509Certificate certificate) {
        return Digest.of(certificate.getPublicKey().getEncoded());
    }

    public static Instant expiry(X509Certificate certificate) {
        return certificate.getNotAfter().toInstant();
    }

    public static LocalDate lastDay(X509Certificate certificate) {
        return LocalDate.ofInstant(expiry(certificate), ZoneOffset.UTC);
    }

    /** Returns a warning if the certificate has expired or soon will. */
    public static Optional<String> expiryWarning(String description, X509Certificate certificate, Instant now) {
        Instant expiry = expiry(certificate);
        if (expiry.isAfter(now.plus(CertificateExpiry.WARNING_PERIOD))) {
            return Optional.empty();
        }
        String verb = expiry.isBefore(now) ? " expired on " : " expires on ";
        return Optional.of(description + verb + lastDay(certificate) + ".");
    }

    public static boolean isSignedBy(X509Certificate certificate, X509Certificate authority) {
        try {
            certificate.verify(authority.getPublicKey());
            return true;
        } catch (GeneralSecurityException e) {
            return false;
        }
    }

    /** Returns the DNS names and addresses that a server's certificate is for. */
    public static List<String> hosts(X509Certificate certificate) throws GeneralSecurityException {
        Collection<List<?>> names = certificate.getSubjectAlternativeNames();
        return names == null
                ? List.of(name(certificate))
                : names.stream().map(name -> String.valueOf(name.get(1))).toList();
    }

    static KeyStore trustStore(List<X509Certificate> authorities) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        for (X509Certificate authority : authorities) {
            store.setCertificateEntry("ca-" + store.size(), authority);
        }
        return store;
    }

    public static X509TrustManager trustManager(List<X509Certificate> authorities)
            throws GeneralSecurityException, IOException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
        factory.init(trustStore(authorities));
        return (X509TrustManager) factory.getTrustManagers()[0];
    }

    static X500Name subject(X509Certificate certificate) {
        return X500Name.getInstance(certificate.getSubjectX500Principal().getEncoded());
    }
}
