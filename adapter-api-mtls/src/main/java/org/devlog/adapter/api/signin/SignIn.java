package org.devlog.adapter.api.signin;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.util.encoders.Base32;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.signing.Hmac;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;

/** Enrols the console's account, signs in with a password and a code, and signs out. */
public final class SignIn {
    static final Duration SESSION = Duration.ofHours(12);

    private static final String RECORD = "console-account";
    private static final int SHORTEST_PASSWORD = 12;
    private static final int RECOVERY_CODES = 8;
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final TimeBasedOneTimePasswordGenerator TOTP = new TimeBasedOneTimePasswordGenerator();

    private final SharedRecords records;
    private final Clock clock;

    public SignIn(SharedRecords records, Clock clock) {
        this.records = records;
        this.clock = clock;
    }

    /** Shown once. The secret is in Base32, as authenticator apps take it. */
    public record Enrolment(String secret, List<String> recoveryCodes) {}

    /** A sign-in that failed. It never says which of the two was wrong. */
    public static final class Refused extends RuntimeException {
        private final long waitSeconds;

        Refused(String message, long waitSeconds) {
            super(message, null, false, false);
            this.waitSeconds = waitSeconds;
        }

        public long waitSeconds() {
            return waitSeconds;
        }
    }

    /** Replaces the account, and so ends every session. */
    public Enrolment enrol(String password) {
        if (password.length() < SHORTEST_PASSWORD) {
            throw new Failure.Invalid("The password", "must have at least " + SHORTEST_PASSWORD + " characters");
        }
        List<String> codes = Stream.generate(() -> RandomTokens.text(10).replaceAll("(.{4})(?!$)", "$1-"))
                .limit(RECOVERY_CODES)
                .toList();
        Account account = new Account(
                Passwords.hash(password),
                RandomTokens.text(20).toUpperCase(Locale.ROOT),
                codes.stream().map(code -> Digest.of(plain(code))).toList(),
                0,
                0,
                0,
                Map.of());
        records.update(RECORD, old -> write(account));
        return new Enrolment(account.totpSecret(), codes);
    }

    /** Returns a new session's id. The attempt is counted before it is checked, so that guesses cannot run in parallel. */
    String begin(String password, String code) {
        long now = clock.instant().getEpochSecond();
        Account counted = change(account -> {
            long wait = account.lockedUntil() - now;
            if (wait > 0) {
                throw new Refused("Too many attempts. Try again in " + wait + " seconds.", wait);
            }
            return account.attempted(now);
        });
        if (!Passwords.matches(password, counted.passwordHash())) {
            throw wrong();
        }
        String session = RandomTokens.text(20);
        change(account ->
                useCode(account, plain(code)).withSession(Digest.of(session), now + SESSION.toSeconds(), now));
        return session;
    }

    boolean isOpen(String session) {
        return records.get(RECORD)
                .map(text -> read(text).sessions().getOrDefault(Digest.of(session), 0L)
                        > clock.instant().getEpochSecond())
                .orElse(false);
    }

    void end(String session) {
        change(account ->
                account.withSession(Digest.of(session), 0, clock.instant().getEpochSecond()));
    }

    /** A code of the step before or after is taken too, since clocks differ; but never one at or before the last used. */
    private Account useCode(Account account, String code) {
        if (account.recoveryCodes().contains(Digest.of(code))) {
            return account.afterRecovery(Digest.of(code));
        }
        long seconds = TOTP.getTimeStep().toSeconds();
        long present = clock.instant().getEpochSecond() / seconds;
        Key key = new SecretKeySpec(Base32.decode(account.totpSecret()), TOTP.getAlgorithm());
        try {
            for (long step = Math.max(present - 1, account.lastStep() + 1); step <= present + 1; step++) {
                if (Hmac.same(
                        code,
                        TOTP.generateOneTimePasswordString(key, Instant.ofEpochSecond(step * seconds), Locale.ROOT))) {
                    return account.afterCode(step);
                }
            }
        } catch (InvalidKeyException e) {
            throw new IllegalStateException(e);
        }
        throw wrong();
    }

    private Account change(UnaryOperator<Account> change) {
        return read(records.update(
                RECORD,
                old -> write(change.apply(read(old.orElseThrow(
                        () -> new Refused("Nobody is enrolled yet. On the server, run: devlog console enrol", 0)))))));
    }

    private static Refused wrong() {
        return new Refused("The password or the code is wrong. A code works only once.", 0);
    }

    private static String plain(String code) {
        return code.replaceAll("[\\s-]", "").toLowerCase(Locale.ROOT);
    }

    private static Account read(String json) {
        try {
            return JSON.readValue(json, Account.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String write(Account account) {
        return JSON.valueToTree(account).toString();
    }
}
