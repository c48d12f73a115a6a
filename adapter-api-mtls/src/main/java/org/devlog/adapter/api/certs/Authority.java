package org.devlog.adapter.api.certs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;

/** The blog's private CA, which is a folder of files. */
public record Authority(Path folder, Clock clock) {
    public static final String CLIENT = "client";

    private static final int CA_DAYS = 3_650;
    private static final int SERVER_DAYS = 365;
    private static final List<String> LOCAL_HOSTS = List.of("localhost", "127.0.0.1", "::1");
    private static final Pattern NAME = Pattern.compile("(?i)(?!ca$|ca-old$|server$)[a-z0-9][a-z0-9._@-]{0,63}");
    private static final Pattern HOST = Pattern.compile("(?:\\*\\.)?[A-Za-z0-9.-]+|[0-9a-fA-F:]+");

    /** Returns every CA that is trusted: one, or the new and the old while it is being replaced. */
    public Path trusted() {
        return folder.resolve("ca.pem");
    }

    /** The server's key and certificate share one file, so that one rename replaces both. */
    public Path server() {
        return folder.resolve("server.pem");
    }

    public Path certificateOf(String name) {
        return folder.resolve(name + "-cert.pem");
    }

    public Path keyOf(String name) {
        return folder.resolve(name + "-key.pem");
    }

    public boolean exists() {
        return Files.exists(trusted());
    }

    /** The CA's certificate is written last, so a start that is killed halfway begins again. */
    public void create(List<String> hosts) throws GeneralSecurityException, IOException {
        if (exists()) {
            throw new Failure.Conflict(trusted() + " exists already. To replace the CA, run: devlog certs rotate --ca");
        }
        Identity authority = CertificateSigner.forDays(clock, CA_DAYS).authority();
        writeServer(authority, hosts);
        PrivateFiles.write(keyOf("ca"), Pem.write(authority.key()));
        writeClient(
                CLIENT,
                CertificateSigner.forDays(clock, SERVER_DAYS).client(authority, CLIENT, Certificates.Access.AUTHOR));
        PrivateFiles.write(trusted(), Pem.write(authority.chain()));
    }

    public X509Certificate issue(String name, int days, Certificates.Access access)
            throws GeneralSecurityException, IOException {
        Identity client = CertificateSigner.forDays(clock, days).client(signer("ca"), checked(name), access);
        writeClient(name, client);
        return client.certificate();
    }

    /** Issues a certificate, and keeps only the copy by which it can be revoked. */
    public Identity invite(String name, int days, Certificates.Access access)
            throws GeneralSecurityException, IOException {
        Identity client = CertificateSigner.forDays(clock, days).client(signer("ca"), checked(name), access);
        record(client);
        return client;
    }

    /** Returns what the newest certificate of a name may do, so that renewing one does not widen that. */
    public Certificates.Access accessOf(String name) throws IOException {
        List<X509Certificate> named = issued().stream()
                .filter(one -> Certificates.name(one).equals(name))
                .toList();
        return named.isEmpty() ? Certificates.Access.AUTHOR : Certificates.accessOf(named.get(named.size() - 1));
    }

    /** Adds a name to the server's certificate, if it lacks that one. */
    public void coverHost(String host) throws GeneralSecurityException, IOException {
        String bare = host.replaceAll("[\\[\\]]", "");
        if (!LOCAL_HOSTS.contains(bare) && serverHosts().stream().noneMatch(bare::equalsIgnoreCase)) {
            rotateServer(Stream.concat(Stream.of(bare), serverHosts().stream()).toList());
        }
    }

    /** Writes {@code NAME.p12}, in the older algorithms that phones take. Java can be told them only by system properties. */
    public X509Certificate issueForBrowser(String name, int days, String password)
            throws GeneralSecurityException, IOException {
        Identity client = invite(name, days, Certificates.Access.BROWSER);
        System.setProperty("keystore.pkcs12.keyProtectionAlgorithm", "PBEWithSHA1AndDESede");
        System.setProperty("keystore.pkcs12.certProtectionAlgorithm", "PBEWithSHA1AndDESede");
        System.setProperty("keystore.pkcs12.macAlgorithm", "HmacPBESHA1");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        client.store("PKCS12", password).store(bytes, password.toCharArray());
        PrivateFiles.write(folder.resolve(name + ".p12"), bytes.toByteArray());
        return client.certificate();
    }

    /** Returns every client certificate that is known here, oldest first. */
    public List<X509Certificate> issued() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.find(
                folder, 2, (file, any) -> file.toString().endsWith("-cert.pem") && !file.endsWith("server-cert.pem"))) {
            return files.map(file -> Pem.of(file).certificates().get(0))
                    .distinct()
                    .sorted(Comparator.comparing(X509Certificate::getNotBefore))
                    .toList();
        }
    }

    /** With no hosts given, the new certificate is for those of the old. The old CA signs for as long as it is trusted. */
    public X509Certificate rotateServer(List<String> hosts) throws GeneralSecurityException, IOException {
        return writeServer(signer(isOverlapping() ? "ca-old" : "ca"), hosts.isEmpty() ? serverHosts() : hosts);
    }

    /** Tells whether this CA made the certificate and can make its successor. */
    boolean canRenew(X509Certificate certificate) {
        return exists()
                && Files.exists(keyOf("ca"))
                && Pem.of(trusted()).certificates().stream()
                        .anyMatch(authority -> Certificates.isSignedBy(certificate, authority));
    }

    /** Starts to trust a new CA beside the old, and to issue from it. It needs no old key, which may be what was lost. */
    public void beginReplacement() throws GeneralSecurityException, IOException {
        if (isOverlapping()) {
            throw new Failure.Conflict("Two CAs are trusted already. Finish with: devlog certs rotate --retire-ca");
        }
        Identity fresh = CertificateSigner.forDays(clock, CA_DAYS).authority();
        if (Files.exists(keyOf("ca"))) {
            PrivateFiles.write(keyOf("ca-old"), Files.readAllBytes(keyOf("ca")));
        }
        PrivateFiles.write(
                trusted(),
                Pem.write(fresh.chain()) + Pem.write(Pem.of(trusted()).certificates()));
        PrivateFiles.write(keyOf("ca"), Pem.write(fresh.key()));
    }

    /** Moves the server to the new CA, and stops trusting the old. */
    public void finishReplacement() throws GeneralSecurityException, IOException {
        if (!isOverlapping()) {
            throw new Failure.Conflict("Only one CA is trusted. Begin with: devlog certs rotate --ca");
        }
        Identity authority = signer("ca");
        writeServer(authority, serverHosts());
        PrivateFiles.write(trusted(), Pem.write(authority.chain()));
        Files.deleteIfExists(keyOf("ca-old"));
    }

    private boolean isOverlapping() {
        return Pem.of(trusted()).certificates().size() > 1;
    }

    private List<String> serverHosts() throws GeneralSecurityException {
        return Files.exists(server())
                ? Certificates.hosts(Pem.of(server()).certificates().get(0))
                : List.of();
    }

    private Identity signer(String which) {
        if (!Files.exists(keyOf(which))) {
            throw new Failure.NotFound(
                    keyOf(which) + " is missing. "
                            + (exists()
                                    ? "Run this where the CA's key is kept."
                                    : "On a server, run this with sudo, after \"devlog setup\". Elsewhere, make a CA with: devlog certs init"));
        }
        PrivateKey key = Pem.of(keyOf(which)).key();
        return Pem.of(trusted()).certificates().stream()
                .map(certificate -> new Identity(key, List.of(certificate)))
                .filter(Identity::matches)
                .findFirst()
                .orElseThrow(
                        () -> new Failure.Unreadable(keyOf(which) + " is not the key of a CA in " + trusted() + "."));
    }

    private X509Certificate writeServer(Identity authority, List<String> hosts)
            throws GeneralSecurityException, IOException {
        hosts.stream().filter(host -> !HOST.matcher(host).matches()).findFirst().ifPresent(host -> {
            throw new Failure.Invalid(
                    "host",
                    "\"" + Text.oneLine(host)
                            + "\" is not a host name or an address. Give it without a scheme or a port");
        });
        List<String> all = Stream.concat(
                        hosts.stream().map(host -> host.replace("0:0:0:0:0:0:0:1", "::1")), LOCAL_HOSTS.stream())
                .distinct()
                .toList();
        Identity server = CertificateSigner.forDays(clock, SERVER_DAYS).server(authority, all);
        PrivateFiles.write(server(), Pem.write(server.key()) + Pem.write(server.chain()));
        return server.certificate();
    }

    private void writeClient(String name, Identity client) throws GeneralSecurityException, IOException {
        record(client);
        PrivateFiles.write(keyOf(name), Pem.write(client.key()));
        PrivateFiles.write(certificateOf(name), Pem.write(client.chain()));
    }

    /** Keeps a copy, so that a certificate can be revoked after its files have been moved away or replaced. */
    private void record(Identity client) throws GeneralSecurityException, IOException {
        PrivateFiles.write(
                folder.resolve("issued").resolve(Certificates.keyId(client.certificate()) + "-cert.pem"),
                Pem.write(client.chain()));
    }

    private static String checked(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new Failure.Invalid(
                    "name", "may hold only letters, digits and . _ @ -, at most 64, and cannot be ca or server");
        }
        return name;
    }
}
