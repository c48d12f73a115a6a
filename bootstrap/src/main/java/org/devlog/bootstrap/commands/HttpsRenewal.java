package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.devlog.adapter.web.acme.AcmeCertificate;
import org.devlog.adapter.web.acme.SiteCertificates;
import org.devlog.application.provider.BlogStore;
import org.devlog.bootstrap.server.HttpsWiring;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;

/**
 * Renews a certificate of the public site now. The command orders as one more instance of the blog. It shares the order
 * through the database, from which the running server answers the authority's challenge.
 */
record HttpsRenewal(Settings settings, Terminal terminal) {
    private static final Duration TIMEOUT = Duration.ofMinutes(5);
    private static final Duration PAUSE = Duration.ofMillis(200);

    /** Renews the certificate for {@code host}, which is the blog's own host if it is null. */
    void run(ChosenStorage storage, @Nullable String host) throws IOException, InterruptedException {
        if (!settings.servesHttps()) {
            throw new Failure.Conflict("DEVLOG_HTTPS is not auto here, so there is no HTTPS certificate to renew."
                    + " Run this on the server, with sudo. For the author's listener, see: devlog certs rotate --help");
        }
        try (BlogStore store = OperatorContext.openExisting(storage)) {
            SiteCertificates all =
                    HttpsWiring.certificates(settings, store.ports().records(), Clock.systemUTC());
            AcmeCertificate certificate = host == null ? all.main() : named(host, all);
            if (!notifyServer()) {
                terminal.warn("No server answers on this machine. The order fails unless the blog runs somewhere.");
            }
            terminal.note("Ordering a certificate for " + certificate.host() + "…");
            renew(certificate);
            notifyServer();
            if (certificate.isRenewing() || certificate.isFailing()) {
                throw new Failure.Unavailable(
                        certificate.state() + "\nThe server goes on with the renewal. See: devlog doctor");
            }
            terminal.say(certificate.state() + " It is new, and the server uses it without a restart.");
        }
    }

    private static AcmeCertificate named(String host, SiteCertificates certificates) {
        for (AcmeCertificate certificate : certificates.all()) {
            if (certificate.host().equalsIgnoreCase(host)) {
                return certificate;
            }
        }
        List<String> hosts =
                certificates.all().stream().map(AcmeCertificate::host).toList();
        throw new Failure.NotFound(Text.oneLine(host) + " is not one of the blog's names: " + String.join(", ", hosts)
                + ". To renew a client certificate, run \"devlog invite\" or \"devlog certs issue\" again.");
    }

    private static void renew(AcmeCertificate certificate) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(TIMEOUT);
        certificate.requestRenewal();
        while (certificate.isRenewing()
                && !certificate.isFailing()
                && Instant.now().isBefore(deadline)) {
            certificate.renewIfDue();
            Thread.sleep(PAUSE.toMillis());
        }
    }

    /** A server that is asked about its certificates reads them again. Returns false if there is no server here. */
    private boolean notifyServer() throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(settings.addresses().localUrl("/health/https"))
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(Duration.ofSeconds(5))
                .build();
        try {
            HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.discarding());
            return true;
        } catch (IOException notRunning) {
            return false;
        }
    }
}
