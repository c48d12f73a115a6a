package org.devlog.application.testing;

/**
 * The outside programs that some tests start: Chromium, PostgreSQL, sqld and Pebble. The quick run has none of them.
 */
public final class Services {
    /** Tags a test that needs one of them. {@code bin/test --quick} leaves it out. */
    public static final String TAG = "services";

    /** Tags a test that needs none of them, but takes too long for the quick run. */
    public static final String SLOW = "slow";

    private Services() {}

    public static boolean areAllowed() {
        return !"off".equals(System.getProperty("services"));
    }

    /** Fails a test that starts a program without the tag, so that the quick run works on a machine that lacks it. */
    public static void require(String program) {
        if (!areAllowed()) {
            throw new AssertionError("This test starts " + program + ". Give it @Tag(Services.TAG).");
        }
    }
}
