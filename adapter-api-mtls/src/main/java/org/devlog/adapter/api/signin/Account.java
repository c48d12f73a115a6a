package org.devlog.adapter.api.signin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The console's one account, as the database holds it, so that every instance refuses the same replays and counts the
 * same attempts. The components' names are part of the stored format.
 *
 * @param recoveryCodes the digests of the recovery codes that are not yet used
 * @param lastStep the TOTP time step of the last code that was accepted
 * @param attempts the number of attempts since the last successful sign-in
 * @param lockedUntil when the next attempt is allowed, in seconds since 1970
 * @param sessions when each session ends, in seconds since 1970, by the digest of its id
 */
record Account(
        String passwordHash,
        String totpSecret,
        List<String> recoveryCodes,
        long lastStep,
        int attempts,
        long lockedUntil,
        Map<String, Long> sessions) {
    private static final int FREE_ATTEMPTS = 5;
    private static final long FIRST_LOCK_SECONDS = 30;
    private static final int MOST_DOUBLINGS = 5;

    /** Counts an attempt. The fifth locks the account for 30 seconds, and later ones double that, up to 16 minutes. */
    Account afterAttempt(long now) {
        int doublings = attempts + 1 - FREE_ATTEMPTS;
        long until = doublings < 0 ? 0 : now + (FIRST_LOCK_SECONDS << Math.min(doublings, MOST_DOUBLINGS));
        return new Account(passwordHash, totpSecret, recoveryCodes, lastStep, attempts + 1, until, sessions);
    }

    Account afterCode(long step) {
        return new Account(passwordHash, totpSecret, recoveryCodes, step, 0, 0, sessions);
    }

    Account afterRecoveryCode(String digest) {
        return new Account(
                passwordHash,
                totpSecret,
                recoveryCodes.stream().filter(code -> !code.equals(digest)).toList(),
                lastStep,
                0,
                0,
                sessions);
    }

    /** Sets when a session ends, and removes the sessions that have ended. */
    Account withSession(String id, long end, long now) {
        Map<String, Long> open = new HashMap<>(sessions);
        open.put(id, end);
        open.values().removeIf(until -> until <= now);
        return new Account(passwordHash, totpSecret, recoveryCodes, lastStep, attempts, lockedUntil, open);
    }
}
