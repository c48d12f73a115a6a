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

    public boolean hasClient() {
        return Files.exists(clientCertificate()) || login().isPresent();
    }

    /** Returns what {@code login} kept, unless a setting or a certificate in {@code ./certs} wins over it. */
    public Optional<Login> login() {
        if (settings.isGiven(Setting.DEVLOG_CERTS)
                || settings.isGiven(Setting.DEVLOG_CLIENT)
                || Files.exists(clientCertificate())) {
            return Optional.empty();
        }
        return settings.loginFile()
                .filter(Files::exists)
                .map(file -> Login.of(Pem.of(file).source().get()));
    }

    public static ApiAccess accessBy(Login login, String api) {
        return access(api, login.client(), login.trusted());
    }

    public ApiAccess client() {
        Optional<Login> login = login();
        if (login.isPresent()) {
            return accessBy(
                    login.get(),
                    settings.isGiven(Setting.DEVLOG_API)
                            ? settings.text(Setting.DEVLOG_API)
                            : login.get().api());
        }
        if (!Files.exists(clientCertificate())) {
            throw new Failure.NotFound(
                    "There is no " + clientCertificate()
                            + ". \"devlog serve\" makes it on its first run; elsewhere, set DEVLOG_CERTS to the folder that holds it, or get a login: sudo devlog invite NAME | devlog login");
        }
        return access(
                settings.text(Setting.DEVLOG_API),
                Identity.read(
                        Pem.of(clientCertificate()), Pem.of(authority().keyOf(settings.text(Setting.DEVLOG_CLIENT)))),
                trusted());
    }

    private static ApiAccess access(String api, Identity identity, Pem trusted) {
        try {
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(identity.inMemory(), Identity.IN_MEMORY.toCharArray());
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(keys.getKeyManagers(), new TrustManager[] {Certificates.trusting(trusted.certificates())}, null);
            return new ApiAccess(URI.create(api), tls, identity.certificate(), trusted.name());
        } catch (GeneralSecurityException | IOException e) {
            throw new Failure.Unreadable("The client certificate cannot be used: " + e.getMessage());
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
