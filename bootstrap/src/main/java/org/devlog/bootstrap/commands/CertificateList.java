package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.Pem;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.apimodel.CertificateExpiry;
import org.devlog.bootstrap.settings.TlsFiles;

/** Describes the certificates in the certificates folder. */
record CertificateList(TlsFiles files) {
    /** Returns a table row for each certificate, with its name, kind, last valid day and state. */
    List<List<String>> rows() throws IOException, GeneralSecurityException {
        ServerTls.Sources sources = files.serverSources();
        List<X509Certificate> trusted = sources.trusted().certificates();
        Revocations revocations = Revocations.read(files.authority());
        List<List<String>> rows = new ArrayList<>();
        trusted.forEach(ca -> rows.add(row(ca, "CA", state(ca))));
        if (Files.exists(files.authority().serverFile()) || !files.usesGeneratedServerCertificate()) {
            X509Certificate server = sources.certificate().certificates().get(0);
            rows.add(row(server, "server", state(server) + ", for " + String.join(" ", Certificates.hosts(server))));
        }
        for (X509Certificate client : files.authority().issued()) {
            rows.add(row(
                    client,
                    Certificates.accessOf(client).name().toLowerCase(Locale.ROOT),
                    revocations.contains(client) ? "revoked" : state(client) + issuerNote(client, trusted)));
        }
        return rows;
    }

    /**
     * Returns the names of the clients that have no certificate from the current CA. Revoked certificates do not count.
     */
    Set<String> lockedOutClients() throws IOException {
        X509Certificate trusted =
                Pem.of(files.authority().trustedCasFile()).certificates().get(0);
        Revocations revocations = Revocations.read(files.authority());
        List<X509Certificate> inUse = files.authority().issued().stream()
                .filter(client -> !revocations.contains(client))
                .toList();
        Set<String> names = inUse.stream().map(Certificates::name).collect(Collectors.toCollection(TreeSet::new));
        inUse.stream()
                .filter(client -> Certificates.isSignedBy(client, trusted))
                .map(Certificates::name)
                .forEach(names::remove);
        return names;
    }

    private static List<String> row(X509Certificate certificate, String kind, String state) {
        return List.of(
                Certificates.name(certificate),
                kind,
                Certificates.lastDay(certificate).toString(),
                state);
    }

    private static String state(X509Certificate certificate) {
        Duration timeLeft = Duration.between(Instant.now(), Certificates.expiry(certificate));
        if (timeLeft.isNegative()) {
            return "expired";
        }
        return timeLeft.compareTo(CertificateExpiry.WARNING_PERIOD) < 0 ? "expires soon" : "valid";
    }

    private static String issuerNote(X509Certificate client, List<X509Certificate> trusted) {
        if (Certificates.isSignedBy(client, trusted.get(0))) {
            return "";
        }
        return trusted.stream().anyMatch(ca -> Certificates.isSignedBy(client, ca))
                ? ", from the old CA"
                : ", but its CA is no longer trusted";
    }
}
