package org.devlog.bootstrap.server;

/** Whether a server runs for {@code devlog serve} or for {@code devlog watch}. */
public enum ServerMode {
    /** Serves the blog to its readers. */
    SERVE,
    /** Shows an author's folder on loopback. Pages show drafts too, and images are not scaled, which saves time. */
    WATCH
}
