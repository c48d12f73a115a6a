package org.devlog.application.https;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Stores the public site's certificate, and what ordering one needs, where all instances find it. This is all that the
 * public listener can write, and none of it is part of the blog. Every value is text that the store does not read.
 */
public interface CertificateStore {
    /** Returns the private key and its certificate chain. */
    Optional<String> certificate();

    void saveCertificate(String keyAndChain);

    /** Returns the state of ordering: the order that is under way with its key, failures, and what is due next. */
    Optional<String> attempts();

    /** Replaces the state only if it is still {@code expected}. Of several instances, one gets true and orders. */
    boolean replaceAttempts(Optional<String> expected, String attempts);

    /** Returns the answer to the certificate authority's latest challenge. */
    Optional<String> challengeAnswer();

    void saveChallengeAnswer(String answer);

    /** Returns the keys of the account at the certificate authority. The first call stores new ones. */
    String accountKeys(Supplier<String> newKeys);
}
