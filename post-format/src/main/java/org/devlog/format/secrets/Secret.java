package org.devlog.format.secrets;

/** Something that must never be published, whatever its file is called. */
public enum Secret {
    PRIVATE_KEY("holds a private key"),
    INVITATION("holds a Devlog invitation, which includes a private key"),
    BACKUP("is a copy of a Devlog database, which includes every draft");

    private final String reason;

    Secret(String reason) {
        this.reason = reason;
    }

    /** Continues a sentence that starts with the file's name. */
    public String reason() {
        return reason;
    }
}
