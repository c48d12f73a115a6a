package org.devlog.format.secrets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretScannerTest {
    private static final byte[] NOTES = "Nothing to hide. ".repeat(40_000).getBytes(UTF_8);

    private static Optional<Secret> scan(String text) {
        return SecretScanner.scan(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"EC", "RSA", "Ed25519"})
    void aBinaryKeyIsKnownByItsFirstBytes(String algorithm) {
        assertThat(SecretScanner.scan(SampleSecrets.binaryKey(algorithm))).contains(Secret.PRIVATE_KEY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PKCS12", "JKS"})
    void aKeyStoreIsKnownByItsFirstBytes(String type) throws Exception {
        KeyStore store = KeyStore.getInstance(type);
        store.load(null, null);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        store.store(bytes, "password".toCharArray());
        assertThat(SecretScanner.scan(bytes.toByteArray())).contains(Secret.PRIVATE_KEY);
    }

    @Test
    void aKeyInTextIsFoundInAnyEncodingAndAtAnyPlace() {
        String key = SampleSecrets.key();
        assertThat(SecretScanner.scan(key.getBytes(StandardCharsets.UTF_16))).contains(Secret.PRIVATE_KEY);
        for (int before = (256 << 10) - 30; before < 256 << 10; before += 7) {
            assertThat(scan("x".repeat(before) + key)).contains(Secret.PRIVATE_KEY);
        }
    }

    @Test
    void anInvitationIsFoundAlsoWhenATerminalHasWrappedIt() {
        String line = SampleSecrets.invitation();
        assertThat(scan("$ devlog invite laptop\n" + line)).contains(Secret.INVITATION);
        assertThat(scan(line.replaceAll("(.{60})", "$1\r\n"))).contains(Secret.INVITATION);
        assertThat(scan("It prints devlog-invite-1:eyJhcGki… and more.")).isEmpty();
    }

    @Test
    void aDumpOfTheDatabaseIsABackup() {
        assertThat(scan("CREATE TABLE public.devlog_revisions (post_id bigint)"))
                .contains(Secret.BACKUP);
        assertThat(scan("The table devlog_revisions keeps each version.")).isEmpty();
    }

    @Test
    void archivesAreUnpacked() throws IOException {
        byte[] key = SampleSecrets.key().getBytes(UTF_8);
        assertThat(SecretScanner.scan(SampleSecrets.gzip(key))).contains(Secret.PRIVATE_KEY);
        assertThat(SecretScanner.scan(SampleSecrets.zip(NOTES, SampleSecrets.gzip(NOTES), SampleSecrets.zip(key))))
                .contains(Secret.PRIVATE_KEY);
        assertThat(SecretScanner.scan(SampleSecrets.zip(NOTES, SampleSecrets.gzip(NOTES))))
                .isEmpty();
    }

    @Test
    void aDamagedArchiveIsSearchedAsItIs() throws IOException {
        assertThat(SecretScanner.scan(Arrays.copyOf(SampleSecrets.gzip(NOTES), 100)))
                .isEmpty();
        assertThat(SecretScanner.scan(("\u001f\u008b" + SampleSecrets.key()).getBytes(ISO_8859_1)))
                .contains(Secret.PRIVATE_KEY);
    }

    @Test
    void aPublicKeyIsNoSecret() throws GeneralSecurityException {
        byte[] publicKey =
                KeyPairGenerator.getInstance("EC").generateKeyPair().getPublic().getEncoded();
        assertThat(SecretScanner.scan(publicKey)).isEmpty();
        assertThat(SecretScanner.scan(new byte[0])).isEmpty();
    }
}
