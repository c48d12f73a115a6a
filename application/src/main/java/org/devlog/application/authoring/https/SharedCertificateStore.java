package org.devlog.application.authoring.https;

import java.util.Optional;
import java.util.function.Supplier;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.https.CertificateStore;

/** Keeps the certificate of one host in the shared records. The records' names are part of the stored format. */
public final class SharedCertificateStore implements CertificateStore {
    /** The names of the records that hold a certificate and its attempts start with this. */
    public static final String RECORD_PREFIX = SharedRecords.NOT_BACKED_UP + "https ";

    private static final String ACCOUNT_RECORD = SharedRecords.NOT_BACKED_UP + "acme-account";

    private final SharedRecords records;
    private final String certificateRecord;
    private final String attemptsRecord;
    private final String challengeRecord;

    /** Each pair of a host and an authority has its own records, so a change of either orders a new certificate. */
    public SharedCertificateStore(SharedRecords records, String host, String authorityUrl) {
        this.records = records;
        certificateRecord = RECORD_PREFIX + host + " " + authorityUrl;
        attemptsRecord = certificateRecord + " attempts";
        challengeRecord = SharedRecords.NOT_BACKED_UP + "acme-challenge " + host;
    }

    @Override
    public Optional<String> certificate() {
        return records.get(certificateRecord);
    }

    @Override
    public void saveCertificate(String keyAndChain) {
        records.update(certificateRecord, old -> keyAndChain);
    }

    @Override
    public Optional<String> attempts() {
        return records.get(attemptsRecord);
    }

    @Override
    public boolean replaceAttempts(Optional<String> expected, String attempts) {
        return records.replace(attemptsRecord, expected.orElse(null), attempts);
    }

    @Override
    public Optional<String> challengeAnswer() {
        return records.get(challengeRecord);
    }

    @Override
    public void saveChallengeAnswer(String answer) {
        records.update(challengeRecord, old -> answer);
    }

    @Override
    public String accountKeys(Supplier<String> newKeys) {
        return records.update(ACCOUNT_RECORD, old -> old.orElseGet(newKeys));
    }
}
