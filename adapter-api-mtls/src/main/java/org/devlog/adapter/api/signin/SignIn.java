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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.util.encoders.Base32;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.signing.Hmac;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;

/** Enrols the console's account, signs in with a password and a code, and signs out. */
public final class SignIn {
    static final Duration SESSION_LIFETIME = Duration.ofHours(12);

    private static final String RECORD = "console-account";
    private static final int SHORTEST_PASSWORD = 12;
    private static final int RECOVERY_CODES = 8;
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final TimeBasedOneTimePasswordGenerator TOTP = new TimeBasedOneTimePasswordGenerator();

    /** Matches each group of four characters except the last, such as {@code abcd} in {@code abcdefgh}. */
    private static final Pattern GROUP_OF_FOUR = Pattern.compile("(.{4})(?!$)");

    /** Matches the spaces and hyphens that may be typed in a code, as in {@code 123 456} or {@code abcd-efgh}. */
    private static final Pattern SEPARATOR = Pattern.compile("[\\s-]");

    private final SharedRecords records;
    private final Clock clock;

    public SignIn(SharedRecords records, Clock clock) {
        this.records = records;
        this.clock = clock;
    }

    /** What the owner is shown, only once. The TOTP secret is in Base32, which authenticator apps expect. */
    public record Enrolment(String secret, List<String> recoveryCodes) {}

    /** A sign-in that failed. It never says whether it was the password or the code that was wrong. */
    public static final class Refused extends RuntimeException {
        private final long waitSeconds;

        Refused(String message, long waitSeconds) {
            super(message, null, false, false);
            this.waitSeconds = waitSeconds;
        }

        /** Returns how long the account is locked, or 0 if it is not. */
        public long waitSeconds() {
            return waitSeconds;
        }
    }

    /** Replaces the account, and so ends every session. */
    public Enrolment enrol(String password) {
        if (password.length() < SHORTEST_PASSWORD) {
            throw new Failure.Invalid("The password", "must have at least " + SHORTEST_PASSWORD + " characters");
        }
        List<String> codes =
                Stream.generate(SignIn::newRecoveryCode).limit(RECOVERY_CODES).toList();
        Account account = new Account(
                Passwords.hash(password),
                RandomTokens.text(20).toUpperCase(Locale.ROOT),
                codes.stream().map(code -> Digest.of(normalize(code))).toList(),
                0,
                0,
                0,
                Map.of());
        records.update(RECORD, old -> toJson(account));
        return new Enrolment(account.totpSecret(), codes);
    }

    /**
     * Signs in, and returns the new session's id. The attempt is counted before the password is checked, so that
     * parallel guesses cannot get around the limit.
     */
    String begin(String password, String code) {
        long now = clock.instant().getEpochSecond();
        Account counted = updateAccount(account -> {
            long wait = account.lockedUntil() - now;
            if (wait > 0) {
                throw new Refused("Too many attempts. Try again in " + wait + " seconds.", wait);
            }
            return account.afterAttempt(now);
        });
        if (!Passwords.matches(password, counted.passwordHash())) {
            throw wrongCredentials();
        }
        String session = RandomTokens.text(20);
        updateAccount(account -> useCode(account, normalize(code))
                .withSession(Digest.of(session), now + SESSION_LIFETIME.toSeconds(), now));
        return session;
    }

    boolean isOpen(String session) {
        long end = records.get(RECORD)
                .map(json -> fromJson(json).sessions().get(Digest.of(session)))
                .orElse(0L);
        return end > clock.instant().getEpochSecond();
    }

    void end(String session) {
        updateAccount(account ->
                account.withSession(Digest.of(session), 0, clock.instant().getEpochSecond()));
    }

    /**
     * Uses up a recovery code or a TOTP code. Clocks differ, so the codes of the previous and the next time step are
     * accepted too. A code's time step must be later than that of the last code used, so that no code works twice.
     */
    private Account useCode(Account account, String code) {
        if (account.recoveryCodes().contains(Digest.of(code))) {
            return account.afterRecoveryCode(Digest.of(code));
        }
        long stepSeconds = TOTP.getTimeStep().toSeconds();
        long currentStep = clock.instant().getEpochSecond() / stepSeconds;
        Key key = new SecretKeySpec(Base32.decode(account.totpSecret()), TOTP.getAlgorithm());
        try {
            for (long step = Math.max(currentStep - 1, account.lastStep() + 1); step <= currentStep + 1; step++) {
                Instant time = Instant.ofEpochSecond(step * stepSeconds);
                if (Hmac.same(code, TOTP.generateOneTimePasswordString(key, time, Locale.ROOT))) {
                    return account.afterCode(step);
                }
            }
        } catch (InvalidKeyException e) {
            throw new IllegalStateException(e);
        }
        throw wrongCredentials();
    }

    private Account updateAccount(UnaryOperator<Account> change) {
        String updated = records.update(RECORD, stored -> {
            if (stored.isEmpty()) {
                throw new Refused("Nobody is enrolled yet. On the server, run: devlog console enrol", 0);
            }
            return toJson(change.apply(fromJson(stored.get())));
        });
        return fromJson(updated);
    }

    private static Refused wrongCredentials() {
        return new Refused("The password or the code is wrong. A code works only once.", 0);
    }

    private static String newRecoveryCode() {
        return GROUP_OF_FOUR.matcher(RandomTokens.text(10)).replaceAll("$1-");
    }

    private static String normalize(String code) {
        return SEPARATOR.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
    }

    private static Account fromJson(String json) {
        try {
            return JSON.readValue(json, Account.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String toJson(Account account) {
        return JSON.valueToTree(account).toString();
    }
}
