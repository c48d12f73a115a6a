package org.devlog.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.util.List;
import javax.net.ssl.SSLException;
import org.devlog.apimodel.answers.PostJson;
import org.junit.jupiter.api.Test;

class ConnectionDiagnosisTest {
    private static final ApiAccess ACCESS =
            new ApiAccess(URI.create("https://blog.example:8443"), null, null, "certs/ca.pem", false);

    private static String diagnose(Throwable cause) {
        return ConnectionDiagnosis.of(new IOException(cause), ACCESS, false);
    }

    @Test
    void aServerThatCannotBeReachedIsToldFromAHostThatDoesNotExist() {
        assertThat(diagnose(new UnresolvedAddressException())).startsWith("There is no host blog.example.");
        assertThat(diagnose(new ConnectException())).contains("it is not running there", "DEVLOG_API");
        assertThat(diagnose(new SSLException("Unrecognized SSL message, plaintext connection?")))
                .contains("does not speak TLS");
    }

    @Test
    void eachFaultOfTheServersCertificateHasItsOwnCure() {
        assertThat(diagnose(new CertificateExpiredException())).endsWith("run: devlog certs rotate");
        assertThat(diagnose(new CertificateException("No name matching blog.example found")))
                .endsWith("devlog certs rotate --host blog.example");
        assertThat(diagnose(new CertificateException("PKIX path building failed")))
                .contains("is not from the CA in certs/ca.pem");
    }

    @Test
    void aClosedConnectionBlamesTheClientCertificateOnlyBeforeTheFirstAnswer() {
        IOException closed = new IOException("Connection reset");
        assertThat(ConnectionDiagnosis.of(closed, ACCESS, false)).contains("refused the client certificate");
        assertThat(ConnectionDiagnosis.of(closed, ACCESS, true))
                .contains("Lost the connection", "run the command again");
    }

    @Test
    void anOldLoginIsToldToGetANewInvitation() {
        ApiAccess login = new ApiAccess(ACCESS.address(), null, null, "the CA of your login", true);
        for (Exception cause : List.of(
                new CertificateException("PKIX path building failed"),
                new IOException("Connection reset"),
                new UnresolvedAddressException())) {
            assertThat(ConnectionDiagnosis.of(new IOException(cause), login, false))
                    .endsWith("get a new invitation: ssh SERVER sudo devlog invite NAME | devlog login")
                    .doesNotContain("ca.pem", "certs issue", "CA in the CA");
        }
    }

    @Test
    void anAnswerFromAnotherKindOfServerNamesTheSetting() {
        ApiAnswer page = new ApiAnswer(ACCESS.address(), "<html>".getBytes(UTF_8));
        assertThatThrownBy(() -> page.data(PostJson.class)).hasMessageContainingAll("not answer in JSON", "DEVLOG_API");
    }
}
