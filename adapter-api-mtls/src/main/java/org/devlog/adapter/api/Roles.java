package org.devlog.adapter.api;

/** The roles that a request to the author's listener can have. Every controller names one in {@code @Secured}. */
public final class Roles {
    /** Any valid certificate has this role, which is enough only to sign in to the console. */
    public static final String CERTIFICATE = "certificate";

    /** A certificate has this role in the console while its cookie names an open session. */
    public static final String SIGNED_IN = "signed-in";

    /** A certificate that was not issued for a browser has this role, and may use the API. */
    public static final String AUTHOR = "author";

    private Roles() {}
}
