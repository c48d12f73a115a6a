package org.devlog.format.postfile;

import org.devlog.domain.Digest;
import org.devlog.domain.address.FileName;

/** A digest by which a post's file can be recognised in another folder, without keeping its name. It is stored. */
public final class NameDigest {
    private NameDigest() {}

    public static String of(String path) {
        return Digest.of("name " + FileName.of(path).slug().value());
    }
}
