package org.devlog.adapter.web.acme;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.adapter.web.https.PublicCertificate;

/**
 * The certificates of all the public site's names. Each name has a certificate and orders of its own, so a further name
 * whose DNS is wrong costs the blog nothing.
 *
 * @param main the certificate for the host of the blog's URL
 * @param further the certificates of the names that redirect to the blog
 */
public record SiteCertificates(AcmeCertificate main, List<AcmeCertificate> further) implements PublicCertificate {
    /** Lists the main certificate first. */
    public List<AcmeCertificate> all() {
        return Stream.concat(Stream.of(main), further.stream()).toList();
    }

    public void reload() throws IOException {
        for (AcmeCertificate certificate : all()) {
            certificate.reload();
        }
    }

    @Override
    public Optional<Keys> current() {
        return main.current();
    }

    @Override
    public Map<String, Keys> ofFurtherNames() {
        Map<String, Keys> byName = new HashMap<>();
        for (AcmeCertificate certificate : further) {
            certificate.current().ifPresent(keys -> byName.put(certificate.host(), keys));
        }
        return byName;
    }

    /** Returns one line for each name. */
    @Override
    public String state() {
        return String.join("\n", all().stream().map(AcmeCertificate::state).toList());
    }

    @Override
    public Optional<String> challengeAnswer(String token) {
        for (AcmeCertificate certificate : all()) {
            Optional<String> answer = certificate.challengeAnswer(token);
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }
}
