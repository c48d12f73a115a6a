package org.devlog.adapter.api.signin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import java.security.InvalidKeyException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.util.encoders.Base32;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.testing.TestClock;
import org.junit.jupiter.api.Test;

class SignInTest {
    private static final String PASSWORD = "correct horse battery";

    private final TestClock clock = new TestClock();
    private final InMemoryBlog records = new InMemoryBlog();
    private final SignIn signIn = new SignIn(records, clock);
    private final SignIn otherInstance = new SignIn(records, clock);
    private final SignIn.Enrolment enrolment = signIn.enrol(PASSWORD);

    private String code(int secondsFromNow) throws InvalidKeyException {
        return new TimeBasedOneTimePasswordGenerator()
                .generateOneTimePasswordString(
                        new SecretKeySpec(Base32.decode(enrolment.secret()), "HmacSHA1"),
                        clock.instant().plusSeconds(secondsFromNow));
    }

    @Test
    void needsBothThePasswordAndAFreshCode() throws InvalidKeyException {
        assertThatThrownBy(() -> signIn.begin("wrong", code(0))).hasMessageContaining("is wrong");
        assertThatThrownBy(() -> signIn.begin(PASSWORD, code(-90))).hasMessageContaining("is wrong");
        assertThat(otherInstance.isOpen(signIn.begin(PASSWORD, code(0)))).isTrue();
        assertThatThrownBy(() -> otherInstance.begin(PASSWORD, code(0))).hasMessageContaining("only once");
        assertThat(records.get("console-account").orElseThrow())
                .contains("$argon2id$")
                .doesNotContain(PASSWORD, enrolment.recoveryCodes().get(0));
    }

    @Test
    void aRecoveryCodeWorksOnce() {
        String code = enrolment.recoveryCodes().get(3);
        assertThat(signIn.isOpen(signIn.begin(PASSWORD, " " + code.toUpperCase(Locale.ROOT))))
                .isTrue();
        assertThatThrownBy(() -> signIn.begin(PASSWORD, code)).hasMessageContaining("is wrong");
    }

    @Test
    void attemptsAreThrottledOnEveryInstance() throws InvalidKeyException {
        for (int attempt = 0; attempt < 5; attempt++) {
            assertThatThrownBy(() -> signIn.begin(PASSWORD, "x")).hasMessageContaining("is wrong");
        }
        assertThatThrownBy(() -> otherInstance.begin(PASSWORD, code(0)))
                .hasMessageContaining("Try again in 30 seconds");
        clock.advance(Duration.ofSeconds(30));
        assertThatThrownBy(() -> signIn.begin(PASSWORD, "x")).hasMessageContaining("is wrong");
        assertThatThrownBy(() -> signIn.begin(PASSWORD, code(0))).hasMessageContaining("Try again in 60 seconds");
        clock.advance(Duration.ofSeconds(60));
        assertThat(signIn.isOpen(signIn.begin(PASSWORD, code(0)))).isTrue();
    }

    @Test
    void aSessionEndsByTimeBySigningOutAndByEnrollingAgain() {
        List<String> sessions = enrolment.recoveryCodes().stream()
                .limit(2)
                .map(code -> signIn.begin(PASSWORD, code))
                .toList();
        signIn.end(sessions.get(0));
        assertThat(sessions.stream().map(otherInstance::isOpen)).containsExactly(false, true);
        clock.advance(SignIn.SESSION_LIFETIME);
        assertThat(signIn.isOpen(sessions.get(1))).isFalse();
        String last = signIn.begin(PASSWORD, enrolment.recoveryCodes().get(2));
        signIn.enrol(PASSWORD);
        assertThat(signIn.isOpen(last)).isFalse();
    }

    @Test
    void aCookieOpensOnlyWithBothKeysAndItsOwnCertificate() {
        byte[] key = RandomTokens.bytes(32);
        byte[] otherKey = RandomTokens.bytes(32);
        CookieCipher cipher = new CookieCipher(new AuthorListener.CookieKeys(key, key), "laptop");
        String cookie = cipher.encrypt("session");
        assertThat(cipher.decrypt(cookie)).contains("session");
        assertThat(Stream.of(
                        new CookieCipher(new AuthorListener.CookieKeys(otherKey, key), "laptop"),
                        new CookieCipher(new AuthorListener.CookieKeys(key, otherKey), "laptop"),
                        new CookieCipher(cipher.keys(), "phone")))
                .allMatch(stranger -> stranger.decrypt(cookie).isEmpty());
        assertThat(Stream.of("", "a.b.c", cookie.substring(1)))
                .allMatch(forged -> cipher.decrypt(forged).isEmpty());
    }

    @Test
    void aShortPasswordIsRefused() {
        assertThatThrownBy(() -> signIn.enrol("elevenchars")).hasMessageContaining("at least 12 characters");
    }

    @Test
    void nobodyCanSignInBeforeEnrolment() {
        SignIn unenrolled = new SignIn(new InMemoryBlog(), clock);
        assertThatThrownBy(() -> unenrolled.begin(PASSWORD, "123456")).hasMessageContaining("devlog console enrol");
        assertThat(unenrolled.isOpen("session")).isFalse();
    }
}
