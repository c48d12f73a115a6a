package org.devlog.siteimport.gate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** The gate's answer for one file. */
public sealed interface Verdict {
    /**
     * The file must stay on the author's machine.
     *
     * @param reason continues a sentence that starts with the file's name
     * @param canBeListed whether {@code public_files} could let it pass
     */
    record HeldBack(String reason, boolean canBeListed) implements Verdict {
        /** Returns the rest of a warning that starts with the file's name. */
        public String explanation() {
            return reason + ", so it was held back."
                    + (canBeListed ? " If it may be public, list it under \"public_files\" in devlog.yml." : "");
        }
    }

    /** The file may be sent. Only the gate can make one of these, and only this can read the file. */
    final class Passed implements Verdict {
        private final Path realFile;
        private final long size;
        private final FileContent content;
        private final boolean onlyForDrafts;

        Passed(Path realFile, long size, FileContent content, boolean onlyForDrafts) {
            this.realFile = realFile;
            this.size = size;
            this.content = content;
            this.onlyForDrafts = onlyForDrafts;
        }

        public long size() {
            return size;
        }

        /** Tells whether the content is that of a picture, which must go as an image so that its metadata is removed. */
        public boolean isPicture() {
            return content.isPicture();
        }

        public boolean hasFrontMatter() {
            return content.hasFrontMatter();
        }

        /** Tells whether the file is private, and passed only because a draft uses it. It must not become public. */
        public boolean isOnlyForDrafts() {
            return onlyForDrafts;
        }

        public InputStream open() throws IOException {
            return Files.newInputStream(realFile, LinkOption.NOFOLLOW_LINKS);
        }

        public byte[] read() throws IOException {
            try (InputStream in = open()) {
                return in.readAllBytes();
            }
        }
    }
}
