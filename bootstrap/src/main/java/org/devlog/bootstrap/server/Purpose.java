package org.devlog.bootstrap.server;

/** Whom a server is for. */
public enum Purpose {
    SERVING,

    /** It is for an author who is writing, on loopback. Its pages show drafts too, and it takes no time to scale images. */
    WATCHING
}
