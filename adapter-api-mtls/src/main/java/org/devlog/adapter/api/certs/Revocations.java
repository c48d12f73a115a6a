package org.devlog.adapter.api.certs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.application.authoring.port.SharedRecords;

/**
 * The keys of revoked certificates. The list is kept in two places: in a file beside the CA, which survives the loss of
 * the database, and in the database, which every instance reads. Keys are added to both, and never removed.
 */
public final class Revocations {
    public static final String RECORD = "revoked-keys";

    private final Path file;
    private volatile Set<String> revokedKeys = Set.of();

    public static Revocations read(Authority authority) throws IOException {
        Revocations revocations = new Revocations(authority);
        revocations.readFile();
        return revocations;
    }

    public Revocations(Authority authority) {
        file = authority.folder().resolve("revoked.txt");
    }

    public boolean contains(X509Certificate certificate) {
        return revokedKeys.contains(Certificates.keyId(certificate));
    }

    public void add(List<X509Certificate> certificates) throws IOException {
        Stream<String> added = certificates.stream()
                .map(certificate -> Certificates.keyId(certificate) + " " + Certificates.name(certificate));
        PrivateFiles.write(
                file, Stream.concat(lines().stream(), added).distinct().collect(Collectors.joining("\n", "", "\n")));
        readFile();
    }

    /** Loads the keys from the file. Each line holds a key's id, a space and the certificate's name. */
    public void readFile() throws IOException {
        remember(lines().stream().map(line -> line.split(" ", 2)[0]));
    }

    /** Loads the keys from the database, and stores there any keys that it lacks. */
    public void syncWith(SharedRecords records) {
        Set<String> stored = loadFrom(records);
        if (!stored.containsAll(revokedKeys)) {
            records.update(
                    RECORD,
                    old -> Stream.concat(old.stream().flatMap(String::lines), revokedKeys.stream())
                            .distinct()
                            .collect(Collectors.joining("\n")));
        }
    }

    /** Loads the keys from the database, and returns them. */
    public Set<String> loadFrom(SharedRecords records) {
        Set<String> stored = records.get(RECORD).stream().flatMap(String::lines).collect(Collectors.toSet());
        remember(stored.stream());
        return stored;
    }

    private synchronized void remember(Stream<String> keys) {
        revokedKeys = Stream.concat(revokedKeys.stream(), keys).collect(Collectors.toUnmodifiableSet());
    }

    private List<String> lines() throws IOException {
        if (!Files.exists(file)) {
            return List.of();
        }
        return Files.readAllLines(file).stream().filter(line -> !line.isBlank()).toList();
    }
}
