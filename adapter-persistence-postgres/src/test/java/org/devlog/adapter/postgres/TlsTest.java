package org.devlog.adapter.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import org.devlog.adapter.postgres.connection.DatabaseUrl;
import org.devlog.adapter.postgres.connection.PostgresFailures;
import org.devlog.adapter.postgres.connection.Route;
import org.devlog.application.testing.Services;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real handshakes with a server whose certificate is for localhost. A {@code ~} stands for the certificates' folder. */
@Tag(Services.TAG)
class TlsTest {
    private static final String TLS_VERSION =
            "SELECT coalesce(version, 'plain') FROM pg_stat_ssl WHERE pid = pg_backend_pid()";

    @TempDir
    static Path folder;

    private static Postgres server;

    @BeforeAll
    static void start() throws IOException, SQLException {
        Process openssl = new ProcessBuilder(
                        "sh",
                        Path.of("src/test/resources/make-certificates.sh")
                                .toAbsolutePath()
                                .toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(openssl.getInputStream().readAllBytes(), UTF_8);
        assertThat(openssl.onExit().join().exitValue()).as(output).isZero();
        server = new Postgres(Map.of(
                "server.crt", Files.readString(folder.resolve("server.crt")),
                "server.key", Files.readString(folder.resolve("server.key")),
                "ca.crt", Files.readString(folder.resolve("ca.crt")),
                "rules", "host all devlog all scram-sha-256\nhostssl all certified all cert\n",
                "postgresql.conf", "ssl = on\nssl_ca_file = 'ca.crt'\nhba_file = 'data/rules'\n"));
        Postgres.execute(server.urlOf("postgres"), "CREATE ROLE certified LOGIN");
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            localhost | sslmode=disable                                            | plain
            localhost | sslmode=allow                                              | plain
            localhost | connect_timeout=30                                         | TLSv1.3
            127.0.0.1 | sslmode=require                                            | TLSv1.3
            127.0.0.1 | sslmode=require&channel_binding=require&sslsni=0           | TLSv1.3
            127.0.0.1 | ssl=true&ssl_max_protocol_version=TLSv1.2                  | TLSv1.2
            127.0.0.1 | sslmode=require&sslrootcert=~/ca.crt                       | TLSv1.3
            127.0.0.1 | sslmode=require&sslrootcert=~/other-ca.crt                 | is not trusted
            127.0.0.1 | sslmode=verify-ca&sslrootcert=~/bundle.crt                 | TLSv1.3
            127.0.0.1 | sslmode=verify-full&sslrootcert=~/ca.crt                   | for another host
            localhost | sslmode=verify-full&sslrootcert=~/ca.crt                   | TLSv1.3
            localhost | sslmode=verify-full                                        | is not trusted
            localhost | sslrootcert=system                                         | is not trusted
            localhost | sslmode=require&sslrootcert=~/missing                      | sslrootcert of the database's URL, is missing
            localhost | sslmode=require&sslrootcert=~/empty                        | holds no certificate
            localhost | ssl=true&sslrootcert=~/ca.crt&sslcrl=~/none-revoked.crl    | TLSv1.3
            localhost | ssl=true&sslrootcert=~/ca.crt&sslcrl=~/server-revoked.crl  | is revoked
            localhost | sslmode=disable&channel_binding=require                    | channel_binding=prefer
            localhost | sslmode=require&require_auth=scram-sha-256                 | TLSv1.3
            localhost | sslmode=require&require_auth=md5                           | uthentication
            """)
    void theServerIsVerifiedAsInLibpq(String host, String query, String outcome) {
        assertThat(connect(host, query)).contains(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sslcert=~/pkcs1.crt&sslkey=~/pkcs1.key                           | TLSv1.3
            sslcert=~/sec1.crt&sslkey=~/sec1.key                             | TLSv1.3
            sslcert=~/pkcs1.crt&sslkey=~/pkcs8-rsa.key                       | TLSv1.3
            sslcert=~/sec1.crt&sslkey=~/pkcs8-ec.key                         | TLSv1.3
            sslcert=~/pkcs1.crt&sslkey=~/der.pk8                             | TLSv1.3
            sslcert=~/both.pem&sslkey=~/both.pem                             | TLSv1.3
            sslkey=~/client.p12&sslpassword=secret                           | TLSv1.3
            sslcert=~/sec1.crt&sslkey=~/locked-pkcs8.key&sslpassword=secret  | TLSv1.3
            sslcert=~/pkcs1.crt&sslkey=~/locked-pkcs1.key&sslpassword=secret | TLSv1.3
            sslcert=~/sec1.crt&sslkey=~/locked-pkcs8.key                     | Give it as sslpassword
            sslcert=~/sec1.crt&sslkey=~/locked-pkcs8.key&sslpassword=wrong   | Check sslpassword
            sslcert=~/sec1.crt&sslkey=~/server.key                           | is not the key of the certificate
            sslcert=~/sec1.crt&sslkey=~/pkcs1.key                            | is not the key of the certificate
            sslcert=~/sec1.crt&sslkey=~/sec1.crt                             | holds no private key
            sslcert=~/sec1.crt&sslkey=~/empty                                | holds no private key
            sslcert=~/sec1.crt                                               | Name the key's file as sslkey
            sslcert=~/sec1.crt&sslkey=~/sec1.key&sslcertmode=disable         | wants a client certificate
            """)
    void aClientCertificateIsShown(String query, String outcome) {
        assertThat(connect("localhost", "user=certified&sslmode=require&" + query))
                .contains(outcome);
    }

    @Test
    void theSystemsRootsVerifyTheHostAndGoWithAClientCertificate() throws IOException, GeneralSecurityException {
        KeyStore roots = KeyStore.getInstance("JKS");
        roots.load(null, null);
        try (InputStream ca = Files.newInputStream(folder.resolve("ca.crt"));
                OutputStream out = Files.newOutputStream(folder.resolve("roots.jks"))) {
            roots.setCertificateEntry(
                    "ca", CertificateFactory.getInstance("X.509").generateCertificate(ca));
            roots.store(out, new char[0]);
        }
        String client = "user=certified&sslcert=~/pkcs1.crt&sslkey=~/pkcs1.key&";
        System.setProperty(
                "javax.net.ssl.trustStore", folder.resolve("roots.jks").toString());
        try {
            assertThat(connect("localhost", client + "sslmode=verify-full")).isEqualTo("TLSv1.3");
            assertThat(connect("127.0.0.1", "sslmode=verify-ca")).isEqualTo("TLSv1.3");
            assertThat(connect("localhost", client + "sslrootcert=system")).isEqualTo("TLSv1.3");
            assertThat(connect("127.0.0.1", "sslrootcert=system")).contains("for another host");
        } finally {
            System.clearProperty("javax.net.ssl.trustStore");
        }
    }

    @Test
    void filesThatTheUrlDoesNotNameComeFromTheHomeFolder(@TempDir Path home) throws IOException {
        Path defaults = Files.createDirectory(home.resolve(".postgresql"));
        Files.copy(folder.resolve("sec1.crt"), defaults.resolve("postgresql.crt"));
        Files.copy(folder.resolve("sec1.key"), defaults.resolve("postgresql.key"));
        Files.copy(folder.resolve("ca.crt"), defaults.resolve("root.crt"));
        String realHome = System.setProperty("user.home", home.toString());
        try {
            assertThat(connect("localhost", "user=certified&sslmode=verify-full"))
                    .isEqualTo("TLSv1.3");
        } finally {
            System.setProperty("user.home", realHome);
        }
    }

    @ParameterizedTest
    @CsvSource({"disable,false", "allow,false", "prefer,true", "require,true"})
    void doctorKnowsWhetherTlsIsUsed(String mode, boolean used) {
        assertThat(new Route(url("localhost", "sslmode=" + mode)).usesTls()).isEqualTo(used);
    }

    private static DatabaseUrl url(String host, String query) {
        return DatabaseUrl.parse(server.urlOf("postgres")
                .replace("127.0.0.1", host)
                .replace("sslmode=disable", query.replace("~", folder.toString())));
    }

    /** Returns the version of TLS, or the error that the user would get. */
    private static String connect(String host, String query) {
        try (Connection connection = url(host, query).source().getConnection();
                ResultSet rows = connection.createStatement().executeQuery(TLS_VERSION)) {
            rows.next();
            return rows.getString(1);
        } catch (SQLException e) {
            return PostgresFailures.explain(e).orElseThrow();
        }
    }
}
