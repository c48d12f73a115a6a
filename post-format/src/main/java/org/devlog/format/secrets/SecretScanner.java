package org.devlog.format.secrets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** Looks for a {@link Secret} in a file's content. It also looks inside gzip, tar and ZIP archives. */
public final class SecretScanner {
    /** A program that reads keys has their first line as a string: a quote follows it, and no key does. */
    private static final String NOT_A_STRING_ALONE = "(?![\"'`](?![^A-Za-z0-9]{0,80}+[A-Za-z0-9+/]{40}))";

    /** Matches the start of a key in text form, such as {@code AGE-SECRET-KEY-1}, or the first line of a key in PEM. */
    private static final Pattern KEY_TEXT = Pattern.compile("-----BEGIN [A-Z0-9 ]{0,20}PRIVATE KEY[A-Z ]{0,10}-----"
            + NOT_A_STRING_ALONE + "|PuTTY-User-Key-File|AGE-SECRET-KEY-1");

    /** Matches the start of a real invitation, also one that a terminal has wrapped. A manual's short example does not match. */
    private static final Pattern INVITATION = Pattern.compile("devlog-invite-1:[\\w\\s-]{0,8}eyJ[\\w\\s-]{400}");

    /** Matches what makes the table of revisions, in a SQLite file or in a dump such as {@code CREATE TABLE public.devlog_revisions}. */
    private static final Pattern REVISIONS_TABLE =
            Pattern.compile("CREATE TABLE (?:IF NOT EXISTS )?[\\w.\"]{0,64}devlog_revisions");

    private static final int BLOCK_BYTES = 256 << 10;

    /** Each block is searched together with this much of the block before it, so that no match is cut in two. */
    private static final int OVERLAP = 512;

    private static final int DEEPEST_ARCHIVE = 3;

    /** Only this much of an archive is unpacked, so that a small file cannot keep the scanner busy. */
    private static final long MOST_UNPACKED_BYTES = 1L << 30;

    private long scannedBytes;

    private SecretScanner() {}

    /** Reads the stream up to the first secret, and leaves it open. */
    public static Optional<Secret> scan(InputStream content) throws IOException {
        return new SecretScanner().scan(content, 0);
    }

    public static Optional<Secret> scan(byte[] content) {
        try {
            return scan(new ByteArrayInputStream(content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static boolean holdsInvitation(String text) {
        return text.contains("devlog-invite") && INVITATION.matcher(text).find();
    }

    public static boolean holdsKey(String text) {
        return (text.contains("KEY") || text.contains("-Key-"))
                && KEY_TEXT.matcher(text).find();
    }

    private Optional<Secret> scan(InputStream content, int depth) throws IOException {
        byte[] first = content.readNBytes(BLOCK_BYTES);
        if (BinaryKeys.isKey(first)) {
            return Optional.of(Secret.PRIVATE_KEY);
        }
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(first), keptOpen(content));
        String magic = new String(first, 0, Math.min(first.length, 4), ISO_8859_1);
        try {
            if (depth < DEEPEST_ARCHIVE && magic.startsWith("\u001f\u008b")) {
                return scanGzip(whole, depth);
            }
            if (depth < DEEPEST_ARCHIVE && magic.equals("PK\u0003\u0004")) {
                return scanZip(whole, depth);
            }
        } catch (ZipException | EOFException | IllegalArgumentException damagedOrEncrypted) {
            // What cannot be unpacked is searched as it is.
            Optional<Secret> inStart = scanBytes(new ByteArrayInputStream(first));
            return inStart.isPresent() ? inStart : scanBytes(content);
        }
        return scanBytes(whole);
    }

    private Optional<Secret> scanGzip(InputStream packed, int depth) throws IOException {
        try (InputStream unpacked = new GZIPInputStream(packed)) {
            return scan(unpacked, depth + 1);
        }
    }

    private Optional<Secret> scanZip(InputStream packed, int depth) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(packed, ISO_8859_1)) {
            while (scannedBytes < MOST_UNPACKED_BYTES && zip.getNextEntry() != null) {
                Optional<Secret> secret = scan(zip, depth + 1);
                if (secret.isPresent()) {
                    return secret;
                }
            }
            return Optional.empty();
        }
    }

    /** NUL bytes are left out, so that text in UTF-16 is found too. */
    private Optional<Secret> scanBytes(InputStream content) throws IOException {
        String text = "";
        byte[] block = content.readNBytes(BLOCK_BYTES);
        while (block.length > 0 && scannedBytes < MOST_UNPACKED_BYTES) {
            scannedBytes += block.length;
            text = text.substring(Math.max(0, text.length() - OVERLAP)) + withoutNuls(block);
            Optional<Secret> secret = findIn(text);
            if (secret.isPresent()) {
                return secret;
            }
            block = content.readNBytes(BLOCK_BYTES);
        }
        return Optional.empty();
    }

    private static Optional<Secret> findIn(String text) {
        if (text.contains("devlog_revisions") && REVISIONS_TABLE.matcher(text).find()) {
            return Optional.of(Secret.BACKUP);
        }
        if (holdsInvitation(text)) {
            return Optional.of(Secret.INVITATION);
        }
        return holdsKey(text) ? Optional.of(Secret.PRIVATE_KEY) : Optional.empty();
    }

    private static String withoutNuls(byte[] block) {
        int length = 0;
        for (byte value : block) {
            if (value != 0) {
                block[length++] = value;
            }
        }
        return new String(block, 0, length, ISO_8859_1);
    }

    /** A {@link SequenceInputStream} closes each part at its end, which would end a ZIP archive after one entry. */
    private static InputStream keptOpen(InputStream content) {
        return new FilterInputStream(content) {
            @Override
            public void close() {
                // The caller owns the stream.
            }
        };
    }
}
