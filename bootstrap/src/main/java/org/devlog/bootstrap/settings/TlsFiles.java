package org.devlog.bootstrap.settings;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import org.devlog.adapter.api.certs.Authority;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.Identity;
import org.devlog.adapter.api.certs.Pem;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.cli.client.ApiAccess;
import org.devlog.domain.Failure;

/** Finds the certificates that the settings name. */
public record TlsFiles(Settings settings) {
    public Authority authority() {
        return new Authority(settings.path(Setting.DEVLOG_CERTS), Clock.systemUTC());
    }

    public ServerTls.Sources server() {
        Optional<Pem> certificate = given(Setting.SSL_CERTFILE, Setting.SSL_CERTFILE_CONTENT);
        Optional<Pem> key = given(Setting.SSL_KEYFILE, Setting.SSL_KEYFILE_CONTENT);
        if (key.isPresent() && certificate.isEmpty()) {
            throw new Failure.Invalid("SSL_KEYFILE", "is set, but SSL_CERTFILE is not.");
        }
        Pem own = certificate.orElse(Pem.of(authority().server()));
        return new ServerTls.Sources(own, key.orElse(own), trusted());
    }

    /** Tells whether the server's certificate is the one in the certificates' folder. */
    public boolean isServerOurs() {
        return given(Setting.SSL_CERTFILE, Setting.SSL_CERTFILE_CONTENT).isEmpty();
    }

    /** Tells whether the first start has yet to make the CA. */
    public boolean needsAuthority() {
        return !authority().exists()
                && (isServerOurs()
                        || given(Setting.SSL_CACERTFILE, Setting.SSL_CACERTFILE_CONTENT)
                                .isEmpty());
    }

    /** The first start makes what is missing. */
    public ServerTls load() throws IOException, GeneralSecurityException {
        if (needsAuthority()) {
            FirstRunFile.ifMissing(authority().trusted(), () -> authority().create(settings.hosts()));
        }
        return new ServerTls(server(), authority());
    }

    public Path clientCertificate() {
        return authority().certificateOf(settings.text(Setting.DEVLOG_CLIENT));
    }

    public ApiAccess client() {
        if (!Files.exists(clientCertificate())) {
            throw new Failure.NotFound(
                    "There is no " + clientCertificate()
                            + ". \"devlog serve\" makes it on its first run; elsewhere, set DEVLOG_CERTS to the folder that holds it.");
        }
        try {
            Identity identity = Identity.read(
                    Pem.of(clientCertificate()), Pem.of(authority().keyOf(settings.text(Setting.DEVLOG_CLIENT))));
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(identity.inMemory(), Identity.IN_MEMORY.toCharArray());
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(
                    keys.getKeyManagers(),
                    new TrustManager[] {Certificates.trusting(trusted().certificates())},
                    null);
            return new ApiAccess(
                    URI.create(settings.text(Setting.DEVLOG_API)),
                    tls,
                    identity.certificate(),
                    trusted().name());
        } catch (GeneralSecurityException | IOException e) {
            throw new Failure.Unreadable(clientCertificate() + " cannot be used: " + e.getMessage());
        }
    }

    private Pem trusted() {
        return given(Setting.SSL_CACERTFILE, Setting.SSL_CACERTFILE_CONTENT)
                .orElse(Pem.of(authority().trusted()));
    }

    private Optional<Pem> given(Setting file, Setting content) {
        if (settings.isSet(file) && settings.isSet(content)) {
            throw new Failure.Invalid(file.name(), "and " + content + " are both set. Keep one.");
        }
        if (settings.isSet(content)) {
            return Optional.of(new Pem(content.name(), () -> settings.text(content)));
        }
        return settings.isSet(file)
                ? Optional.of(Pem.of(settings.path(file)).named(file + " (" + settings.text(file) + ")"))
                : Optional.empty();
    }
}
