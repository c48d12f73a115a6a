package org.devlog.adapter.api.signin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The console's one account, as the database holds it, so that every instance refuses the same replays and counts the
 * same attempts. The components' names are part of the stored format.
 *
 * @param recoveryCodes digests of those not yet used
 * @param lastStep the TOTP time step of the last code that was taken
 * @param attempts since the last success
 * @param lockedUntil in seconds since 1970, as are the sessions' ends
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

    Account attempted(long now) {
        int over = attempts + 1 - FREE_ATTEMPTS;
        long until = over < 0 ? 0 : now + (FIRST_LOCK_SECONDS << Math.min(over, MOST_DOUBLINGS));
        return new Account(passwordHash, totpSecret, recoveryCodes, lastStep, attempts + 1, until, sessions);
    }

    Account afterCode(long step) {
        return new Account(passwordHash, totpSecret, recoveryCodes, step, 0, 0, sessions);
    }

    Account afterRecovery(String digest) {
        return new Account(
                passwordHash,
                totpSecret,
                recoveryCodes.stream().filter(code -> !code.equals(digest)).toList(),
                lastStep,
                0,
                0,
                sessions);
    }

    /** Sets when a session ends, and forgets all that have ended. */
    Account withSession(String id, long end, long now) {
        Map<String, Long> open = new HashMap<>(sessions);
        open.put(id, end);
        open.values().removeIf(until -> until <= now);
        return new Account(passwordHash, totpSecret, recoveryCodes, lastStep, attempts, lockedUntil, open);
    }
}
