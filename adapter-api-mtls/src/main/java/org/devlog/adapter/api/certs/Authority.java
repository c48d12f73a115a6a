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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;

/** The blog's private certificate authority (CA). It keeps its keys and certificates as files in one folder. */
public record Authority(Path folder, Clock clock) {
    /** The name of the first client certificate, which is made together with the CA. */
    public static final String CLIENT = "client";

    private static final String CA = "ca";
    private static final String OLD_CA = "ca-old";
    private static final int CA_DAYS = 3_650;
    private static final int CERTIFICATE_DAYS = 365;
    private static final List<String> LOCAL_HOSTS = List.of("localhost", "127.0.0.1", "::1");

    /** Matches a name such as {@code laptop}, but not the names of the files of the CA and the server. */
    private static final Pattern CLIENT_NAME = Pattern.compile("(?i)(?!ca$|ca-old$|server$)[a-z0-9][a-z0-9._@-]{0,63}");

    /** Matches a host name or an IP address, such as {@code *.example.org}, {@code 192.0.2.7} or {@code ::1}. */
    private static final Pattern HOST = Pattern.compile("(?:\\*\\.)?[A-Za-z0-9.-]+|[0-9a-fA-F:]+");

    /** Returns the file of trusted CAs. It holds one CA, or the new and the old one during a replacement. */
    public Path trustedCasFile() {
        return folder.resolve("ca.pem");
    }

    /** The server's key and certificate share one file, so that one rename replaces both. */
    public Path serverFile() {
        return folder.resolve("server.pem");
    }

    public Path certificateFile(String name) {
        return folder.resolve(name + "-cert.pem");
    }

    public Path keyFile(String name) {
        return folder.resolve(name + "-key.pem");
    }

    public boolean exists() {
        return Files.exists(trustedCasFile());
    }

    /** Makes the CA and the first certificates. The CA's file comes last, so an interrupted run can start again. */
    public void create(List<String> hosts) throws GeneralSecurityException, IOException {
        if (exists()) {
            throw new Failure.Conflict(
                    trustedCasFile() + " exists already. To replace the CA, run: devlog certs rotate --ca");
        }
        Identity authority = CertificateSigner.forDays(clock, CA_DAYS).authority();
        writeServer(authority, hosts);
        PrivateFiles.write(keyFile(CA), Pem.write(authority.key()));
        writeClient(
                CLIENT,
                CertificateSigner.forDays(clock, CERTIFICATE_DAYS)
                        .client(authority, CLIENT, Certificates.Access.AUTHOR));
        PrivateFiles.write(trustedCasFile(), Pem.write(authority.chain()));
    }

    /** Issues a client certificate, and writes it and its key to the folder. */
    public X509Certificate issue(String name, int days, Certificates.Access access)
            throws GeneralSecurityException, IOException {
        Identity client = CertificateSigner.forDays(clock, days).client(readCa(CA), requireValidName(name), access);
        writeClient(name, client);
        return client.certificate();
    }

    /** Issues a client certificate without writing its key. The folder keeps only the copy for revoking it. */
    public Identity invite(String name, int days, Certificates.Access access)
            throws GeneralSecurityException, IOException {
        Identity client = CertificateSigner.forDays(clock, days).client(readCa(CA), requireValidName(name), access);
        keepCopy(client);
        return client;
    }

    /** Returns what the newest certificate with this name may do, so that a renewal does not give more access. */
    public Certificates.Access accessOf(String name) throws IOException {
        List<X509Certificate> named = issued().stream()
                .filter(certificate -> Certificates.name(certificate).equals(name))
                .toList();
        return named.isEmpty() ? Certificates.Access.AUTHOR : Certificates.accessOf(named.get(named.size() - 1));
    }

    /** Adds a host to the server's certificate, if it is missing. An IPv6 address may be in brackets. */
    public void addServerHost(String host) throws GeneralSecurityException, IOException {
        String withoutBrackets = host.replace("[", "").replace("]", "");
        if (!LOCAL_HOSTS.contains(withoutBrackets)
                && serverHosts().stream().noneMatch(withoutBrackets::equalsIgnoreCase)) {
            rotateServer(Stream.concat(Stream.of(withoutBrackets), serverHosts().stream())
                    .toList());
        }
    }

    /**
     * Writes {@code NAME.p12} with the older algorithms that phones accept. System properties are the only way to make
     * Java use them.
     */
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
                folder,
                2,
                (file, attributes) -> file.toString().endsWith("-cert.pem") && !file.endsWith("server-cert.pem"))) {
            return files.map(file -> Pem.of(file).certificates().get(0))
                    .distinct()
                    .sorted(Comparator.comparing(X509Certificate::getNotBefore))
                    .toList();
        }
    }

    /**
     * Replaces the server's certificate. If {@code hosts} is empty, it keeps its present hosts. While the CA is being
     * replaced, the old CA signs it, because some clients trust only the old CA.
     */
    public X509Certificate rotateServer(List<String> hosts) throws GeneralSecurityException, IOException {
        return writeServer(readCa(isBeingReplaced() ? OLD_CA : CA), hosts.isEmpty() ? serverHosts() : hosts);
    }

    /** Tells whether this CA signed the certificate, and whether the CA's key is here to sign a new one. */
    boolean canRenew(X509Certificate certificate) {
        return exists()
                && Files.exists(keyFile(CA))
                && Pem.of(trustedCasFile()).certificates().stream()
                        .anyMatch(authority -> Certificates.isSignedBy(certificate, authority));
    }

    /**
     * Makes a new CA, trusts it beside the old one, and issues client certificates from it. This works without the old
     * CA's key, because losing that key may be the reason for the replacement.
     */
    public void beginReplacement() throws GeneralSecurityException, IOException {
        if (isBeingReplaced()) {
            throw new Failure.Conflict("Two CAs are trusted already. Finish with: devlog certs rotate --retire-ca");
        }
        Identity newAuthority = CertificateSigner.forDays(clock, CA_DAYS).authority();
        if (Files.exists(keyFile(CA))) {
            PrivateFiles.write(keyFile(OLD_CA), Files.readAllBytes(keyFile(CA)));
        }
        PrivateFiles.write(
                trustedCasFile(),
                Pem.write(newAuthority.chain())
                        + Pem.write(Pem.of(trustedCasFile()).certificates()));
        PrivateFiles.write(keyFile(CA), Pem.write(newAuthority.key()));
    }

    /** Moves the server to the new CA, and stops trusting the old. */
    public void finishReplacement() throws GeneralSecurityException, IOException {
        if (!isBeingReplaced()) {
            throw new Failure.Conflict("Only one CA is trusted. Begin with: devlog certs rotate --ca");
        }
        Identity authority = readCa(CA);
        writeServer(authority, serverHosts());
        PrivateFiles.write(trustedCasFile(), Pem.write(authority.chain()));
        Files.deleteIfExists(keyFile(OLD_CA));
    }

    private boolean isBeingReplaced() {
        return Pem.of(trustedCasFile()).certificates().size() > 1;
    }

    private List<String> serverHosts() throws GeneralSecurityException {
        return Files.exists(serverFile())
                ? Certificates.hosts(Pem.of(serverFile()).certificates().get(0))
                : List.of();
    }

    private Identity readCa(String name) {
        if (!Files.exists(keyFile(name))) {
            String cure = exists()
                    ? "Run this where the CA's key is kept."
                    : "On a server, run this with sudo, after \"devlog setup\". "
                            + "Elsewhere, make a CA with: devlog certs init";
            throw new Failure.NotFound(keyFile(name) + " is missing. " + cure);
        }
        PrivateKey key = Pem.of(keyFile(name)).key();
        for (X509Certificate certificate : Pem.of(trustedCasFile()).certificates()) {
            Identity authority = new Identity(key, List.of(certificate));
            if (authority.keyMatchesCertificate()) {
                return authority;
            }
        }
        throw new Failure.Unreadable(keyFile(name) + " is not the key of a CA in " + trustedCasFile() + ".");
    }

    private X509Certificate writeServer(Identity authority, List<String> hosts)
            throws GeneralSecurityException, IOException {
        Set<String> allHosts = new LinkedHashSet<>();
        for (String host : hosts) {
            if (!HOST.matcher(host).matches()) {
                throw new Failure.Invalid(
                        "host",
                        "\"" + Text.oneLine(host)
                                + "\" is not a host name or an address. Give it without a scheme or a port");
            }
            // Java reads ::1 from a certificate in its long form.
            allHosts.add(host.replace("0:0:0:0:0:0:0:1", "::1"));
        }
        allHosts.addAll(LOCAL_HOSTS);
        Identity server = CertificateSigner.forDays(clock, CERTIFICATE_DAYS).server(authority, List.copyOf(allHosts));
        PrivateFiles.write(serverFile(), Pem.write(server.key()) + Pem.write(server.chain()));
        return server.certificate();
    }

    private void writeClient(String name, Identity client) throws GeneralSecurityException, IOException {
        keepCopy(client);
        PrivateFiles.write(keyFile(name), Pem.write(client.key()));
        PrivateFiles.write(certificateFile(name), Pem.write(client.chain()));
    }

    /** Keeps a copy, so that a certificate can be revoked after its files have been moved away or replaced. */
    private void keepCopy(Identity client) throws GeneralSecurityException, IOException {
        PrivateFiles.write(
                folder.resolve("issued").resolve(Certificates.keyId(client.certificate()) + "-cert.pem"),
                Pem.write(client.chain()));
    }

    private static String requireValidName(String name) {
        if (!CLIENT_NAME.matcher(name).matches()) {
            throw new Failure.Invalid(
                    "name", "may hold only letters, digits and . _ @ -, at most 64, and cannot be ca or server");
        }
        return name;
    }
}
