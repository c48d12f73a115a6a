package org.devlog.siteimport.gate;

/**
 * The gate cannot tell what is private, for example because Git fails. The command must stop. This is no
 * {@code Failure}, so that code which skips one bad file does not catch it.
 */
public final class CannotDecide extends RuntimeException {
    public CannotDecide(String message) {
        super(message, null, false, false);
    }
}
