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
 * The keys that are no longer let in. The list is kept twice: in a file beside the CA, which outlives a lost database,
 * and in the database, which every instance reads. Each is only ever added to.
 */
public final class Revocations {
    public static final String RECORD = "revoked-keys";

    private final Path file;
    private volatile Set<String> known = Set.of();

    public static Revocations read(Authority authority) throws IOException {
        Revocations revocations = new Revocations(authority);
        revocations.readFile();
        return revocations;
    }

    public Revocations(Authority authority) {
        file = authority.folder().resolve("revoked.txt");
    }

    public boolean contains(X509Certificate certificate) {
        return known.contains(Certificates.keyId(certificate));
    }

    public void add(List<X509Certificate> certificates) throws IOException {
        Stream<String> added = certificates.stream()
                .map(certificate -> Certificates.keyId(certificate) + " " + Certificates.name(certificate));
        PrivateFiles.write(
                file, Stream.concat(lines().stream(), added).distinct().collect(Collectors.joining("\n", "", "\n")));
        readFile();
    }

    public void readFile() throws IOException {
        learn(lines().stream().map(line -> line.split(" ", 2)[0]));
    }

    /** Takes on what the database knows, and tells it what it does not. */
    public void share(SharedRecords records) {
        Set<String> stored = learnFrom(records);
        if (!stored.containsAll(known)) {
            records.update(
                    RECORD,
                    old -> Stream.concat(old.stream().flatMap(String::lines), known.stream())
                            .distinct()
                            .collect(Collectors.joining("\n")));
        }
    }

    /** Takes on the keys that the records hold, and returns them. */
    public Set<String> learnFrom(SharedRecords records) {
        Set<String> stored = records.get(RECORD).stream().flatMap(String::lines).collect(Collectors.toSet());
        learn(stored.stream());
        return stored;
    }

    private synchronized void learn(Stream<String> keys) {
        known = Stream.concat(known.stream(), keys).collect(Collectors.toUnmodifiableSet());
    }

    private List<String> lines() throws IOException {
        return Files.exists(file)
                ? Files.readAllLines(file).stream()
                        .filter(line -> !line.isBlank())
                        .toList()
                : List.of();
    }
}
