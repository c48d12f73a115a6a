package org.devlog.bootstrap;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import org.devlog.adapter.api.certs.Authority;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.Pem;
import org.devlog.application.testing.PebbleProcess;

/** Connects a blog and its readers to Pebble, a real ACME certificate authority. */
final class Pebble implements AutoCloseable {
    private final Authority pebbleCertificates;
    private final PebbleProcess process;

    Pebble(Path folder, int challengePort) throws Exception {
        pebbleCertificates = new Authority(folder, Clock.systemUTC());
        pebbleCertificates.create(List.of());
        SSLContext trust = trusting(Pem.of(pebbleCertificates.trustedCasFile()).certificates());
        process = new PebbleProcess(folder, pebbleCertificates.serverFile(), trust, challengePort);
    }

    void breakDnsOf(String host) {
        process.breakDnsOf(host);
    }

    /** Makes a blog serve HTTPS with a certificate from this authority. */
    Blog configure(Blog blog, int httpsPort) {
        return blog.with("DEVLOG_HTTPS", "auto")
                .with("HTTPS_PORT", httpsPort)
                .with("DEVLOG_URL", "https://localhost:" + httpsPort)
                .with("DEVLOG_ACME_DIRECTORY", "https://localhost:" + process.port() + "/dir")
                .with("DEVLOG_ACME_CA", pebbleCertificates.trustedCasFile());
    }

    /** Trusts only what this authority issues. */
    SSLContext readersTrust() throws Exception {
        String root = process.rootCertificate();
        return trusting(new Pem("root", () -> root).certificates());
    }

    @Override
    public void close() {
        process.close();
    }

    private static SSLContext trusting(List<X509Certificate> roots) throws Exception {
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, new TrustManager[] {Certificates.trustManager(roots)}, null);
        return tls;
    }
}
