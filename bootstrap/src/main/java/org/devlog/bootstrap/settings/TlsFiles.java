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

    public ServerTls.Sources serverSources() {
        Optional<Pem> certificate = pemFromSettings(Setting.SSL_CERTFILE, Setting.SSL_CERTFILE_CONTENT);
        Optional<Pem> key = pemFromSettings(Setting.SSL_KEYFILE, Setting.SSL_KEYFILE_CONTENT);
        if (key.isPresent() && certificate.isEmpty()) {
            throw new Failure.Invalid("SSL_KEYFILE", "is set, but SSL_CERTFILE is not.");
        }
        Pem serverCertificate = certificate.orElse(Pem.of(authority().serverFile()));
        return new ServerTls.Sources(serverCertificate, key.orElse(serverCertificate), trusted());
    }

    /** Tells whether the server uses the certificate that Devlog made, and not one that the settings give. */
    public boolean usesGeneratedServerCertificate() {
        return pemFromSettings(Setting.SSL_CERTFILE, Setting.SSL_CERTFILE_CONTENT)
                .isEmpty();
    }

    /** Tells whether a CA is needed and does not exist yet. The first start makes it. */
    public boolean needsAuthority() {
        return !authority().exists()
                && (usesGeneratedServerCertificate()
                        || pemFromSettings(Setting.SSL_CACERTFILE, Setting.SSL_CACERTFILE_CONTENT)
                                .isEmpty());
    }

    /** Loads the server's certificates. The first start creates them. */
    public ServerTls load() throws IOException, GeneralSecurityException {
        if (needsAuthority()) {
            FirstRunFile.createIfMissing(
                    authority().trustedCasFile(),
                    () -> authority().create(settings.addresses().certificateHosts()));
        }
        return new ServerTls(serverSources(), authority());
    }

    private Path clientCertificate() {
        return authority().certificateFile(settings.text(Setting.DEVLOG_CLIENT));
    }

    public boolean hasClient() {
        return Files.exists(clientCertificate()) || login().isPresent();
    }

    /**
     * Returns the stored login. It is not used if a setting names a certificate, or if there is one in {@code ./certs}.
     */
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

    public static ApiAccess accessWith(Login login, String api) {
        return access(api, login.client(), login.trusted(), true);
    }

    /** Returns what a command needs to call the author's API, from the login or from the certificates folder. */
    public ApiAccess clientAccess() {
        Optional<Login> login = login();
        if (login.isPresent()) {
            String api = settings.isGiven(Setting.DEVLOG_API)
                    ? settings.text(Setting.DEVLOG_API)
                    : login.get().api();
            return accessWith(login.get(), api);
        }
        if (!Files.exists(clientCertificate())) {
            throw new Failure.NotFound(
                    "There is no " + clientCertificate()
                            + ". \"devlog serve\" makes it on its first run. In another folder or on another machine, set DEVLOG_CERTS to the folder that holds it, or get a login: sudo devlog invite NAME | devlog login");
        }
        return access(
                settings.text(Setting.DEVLOG_API),
                Identity.read(
                        Pem.of(clientCertificate()), Pem.of(authority().keyFile(settings.text(Setting.DEVLOG_CLIENT)))),
                trusted(),
                false);
    }

    private static ApiAccess access(String api, Identity identity, Pem trusted, boolean fromLogin) {
        try {
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(identity.inMemoryKeyStore(), Identity.IN_MEMORY_PASSWORD.toCharArray());
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(
                    keys.getKeyManagers(),
                    new TrustManager[] {Certificates.trustManager(trusted.certificates())},
                    null);
            return new ApiAccess(URI.create(api), tls, identity.certificate(), trusted.name(), fromLogin);
        } catch (GeneralSecurityException | IOException e) {
            throw new Failure.Unreadable("The client certificate cannot be used: " + e.getMessage());
        }
    }

    private Pem trusted() {
        return pemFromSettings(Setting.SSL_CACERTFILE, Setting.SSL_CACERTFILE_CONTENT)
                .orElse(Pem.of(authority().trustedCasFile()));
    }

    /** A certificate or a key can be given in two ways: as the path of a file, or as its content. */
    private Optional<Pem> pemFromSettings(Setting file, Setting content) {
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
