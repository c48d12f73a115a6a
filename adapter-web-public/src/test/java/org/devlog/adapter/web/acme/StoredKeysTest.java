package org.devlog.adapter.web.acme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.devlog.adapter.web.TestCertificates;
import org.devlog.adapter.web.https.PublicCertificate.Keys;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class StoredKeysTest {
    private static Keys keys;

    @BeforeAll
    static void makeKeys() throws Exception {
        keys = TestCertificates.validFrom(Instant.EPOCH);
    }

    /** Writes a block as the first release did. Databases hold such text. */
    private static String releasedBlock(String kind, byte[] der) {
        String base64 = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
        return "-----BEGIN " + kind + "-----\n" + base64 + "\n-----END " + kind + "-----\n";
    }

    private static String releasedKey() {
        return releasedBlock("PRIVATE KEY", keys.key().getEncoded());
    }

    private static String releasedChain() throws Exception {
        return releasedBlock("CERTIFICATE", keys.chain().get(0).getEncoded())
                + releasedBlock("CERTIFICATE", keys.chain().get(1).getEncoded());
    }

    @Test
    void whatIsWrittenIsReadBackWithTheChainInOrder() throws Exception {
        assertThat(StoredKeys.read(StoredKeys.write(keys))).isEqualTo(keys);
    }

    @Test
    void theReleasedFormIsReadAndStillWritten() throws Exception {
        String released = releasedKey() + releasedChain();
        assertThat(StoredKeys.read(released)).isEqualTo(keys);
        assertThat(StoredKeys.write(keys)).isEqualToNormalizingNewlines(released);
    }

    @Test
    void aKeyAloneOrAChainAloneIsRefused() throws Exception {
        for (String text : List.of("", releasedKey(), releasedChain())) {
            assertThatThrownBy(() -> StoredKeys.read(text))
                    .isInstanceOf(Failure.Unreadable.class)
                    .hasMessageContaining("lacks its key or its chain");
        }
    }

    @Test
    void damagedTextIsRefused() throws Exception {
        String notACertificate = releasedKey() + releasedBlock("CERTIFICATE", new byte[] {1, 2, 3});
        String notBase64 = releasedKey() + releasedChain().replace("MI", "!!");
        String cutShort = releasedKey() + releasedChain().substring(0, 100);
        for (String text : List.of(notACertificate, notBase64, cutShort)) {
            assertThatThrownBy(() -> StoredKeys.read(text))
                    .isInstanceOf(Failure.Unreadable.class)
                    .hasMessageContaining("damaged");
        }
    }
}
