package org.devlog.bootstrap.server;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.Pem;
import org.devlog.adapter.web.acme.AcmeCertificate;
import org.devlog.adapter.web.acme.AcmeSettings;
import org.devlog.adapter.web.acme.SiteCertificates;
import org.devlog.application.authoring.https.SharedCertificateStore;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;

/** Connects the public listener's ACME client to the settings and to storage. */
public final class HttpsWiring {
    private HttpsWiring() {}

    public static SiteCertificates certificates(Settings settings, SharedRecords records, Clock clock) {
        List<AcmeCertificate> further = settings.addresses().redirectHosts().stream()
                .map(host -> certificate(host, settings, records, clock))
                .toList();
        return new SiteCertificates(certificate(settings.addresses().publicHost(), settings, records, clock), further);
    }

    private static AcmeCertificate certificate(String host, Settings settings, SharedRecords records, Clock clock) {
        String directoryUrl = settings.text(Setting.DEVLOG_ACME_DIRECTORY);
        Optional<String> email = Optional.empty();
        if (settings.isSet(Setting.DEVLOG_ACME_EMAIL)) {
            email = Optional.of(settings.text(Setting.DEVLOG_ACME_EMAIL));
        }
        Optional<AcmeSettings.Trust> trust = Optional.empty();
        if (settings.isSet(Setting.DEVLOG_ACME_CA)) {
            Pem authority = Pem.of(settings.path(Setting.DEVLOG_ACME_CA));
            trust = Optional.of(() -> Certificates.trustManager(authority.certificates()));
        }
        return new AcmeCertificate(
                new AcmeSettings(
                        host,
                        settings.port(),
                        directoryUrl,
                        email,
                        trust,
                        settings.pollsDatabase(),
                        AcmeSettings.USUAL_TIMEOUT),
                new SharedCertificateStore(records, host, directoryUrl),
                clock);
    }
}
