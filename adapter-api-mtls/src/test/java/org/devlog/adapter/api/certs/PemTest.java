package org.devlog.adapter.api.certs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PemTest {
    private static Pem pem(String text) {
        return new Pem("SETTING", () -> text);
    }

    private static String block(String kind) {
        return "-----BEGIN " + kind + "-----\nAAAA\n-----END " + kind + "-----\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", " ", "\\n"})
    void readsTextWhoseLineEndsWereChangedByASecretStore(String lineEnd) throws Exception {
        Identity identity = CertificateSigner.forDays(Clock.systemUTC(), 1).authority();
        Pem changed = pem((Pem.write(identity.key()) + Pem.write(identity.chain())).replace("\n", lineEnd));
        assertThat(Identity.read(changed, changed).chain()).isEqualTo(identity.chain());
    }

    @Test
    void eachFaultIsNamed() {
        assertThatThrownBy(pem("words")::certificates).hasMessage("SETTING holds no certificate in PEM form.");
        assertThatThrownBy(pem(block("CERTIFICATE"))::certificates).hasMessage("SETTING holds a damaged certificate.");
        assertThatThrownBy(pem(block("PRIVATE KEY"))::key).hasMessage("SETTING holds a damaged key.");
        assertThatThrownBy(pem(block("ENCRYPTED PRIVATE KEY"))::key)
                .hasMessageStartingWith("SETTING has a passphrase.");
    }
}
