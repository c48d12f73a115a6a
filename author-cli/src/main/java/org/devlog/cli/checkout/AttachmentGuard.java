package org.devlog.cli.checkout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.domain.address.FileName;
import org.devlog.domain.image.Attachment;
import org.devlog.format.drafts.DraftHints;

/** Decides which of the files that a post links to must stay on the author's machine. A link is easily made by mistake. */
public record AttachmentGuard(Checkout checkout) {

    /** Matches the name of a key store, such as {@code certs/laptop.p12}. */
    private static final Pattern KEY_NAME = Pattern.compile("(?i).*\\.(?:p12|pfx|jks|keystore|ppk|kdbx|p8|pk8)");

    /** Matches a name that a binary key or a Keynote presentation may have, such as {@code server.key}. */
    private static final Pattern POSSIBLE_KEY_NAME = Pattern.compile("(?i).*\\.(?:key|der)");

    /** Matches the start of a key in text form, such as {@code AGE-SECRET-KEY-1}. */
    private static final Pattern KEY_TEXT = Pattern.compile(
            "-----BEGIN [A-Z0-9 ]{0,20}PRIVATE KEY[A-Z ]{0,10}-----|PuTTY-User-Key-File|AGE-SECRET-KEY-1");

    /** Matches the name of a page, such as {@code about/index.html}. */
    private static final Pattern PAGE_NAME = Pattern.compile("(?i).*\\.mdx|(?:.*/)?index\\.html?");

    /** Matches the name of a file that is a page if it has front matter, such as {@code feed.xml}. */
    private static final Pattern TEMPLATE_NAME = Pattern.compile("(?i).*\\.(?:html?|xml)");

    /** Matches text that starts with {@code ---} or {@code +++}, also after a UTF-8 byte order mark. */
    private static final Pattern FRONT_MATTER = Pattern.compile("(?s)(?:ï»¿)?\\s*(?:---|\\+\\+\\+).*");

    private static final int BLOCK_BYTES = 1 << 20;
    private static final int OVERLAP = 64;

    /** Tells whether the file is a page of the old site. A link to a page is an address, and not a download. */
    static boolean isPage(Path file) throws IOException {
        String name = file.toString();
        return PAGE_NAME.matcher(name).matches()
                || FileName.isMarkdown(file.toRealPath().toString())
                || (TEMPLATE_NAME.matcher(name).matches()
                        && FRONT_MATTER.matcher(start(file)).matches());
    }

    /** Says why a file is not sent, as the end of a sentence about it. It is judged by its name and by where that leads. */
    Optional<String> objection(Path file, String post) throws IOException {
        for (String path : List.of(
                checkout.folder().pathOf(file.normalize()), checkout.folder().pathOf(file.toRealPath()))) {
            if (("/" + path).contains("/.")) {
                return Optional.of("is a dot-file, or lies in a dot-folder");
            }
            if (checkout.ignores(path)) {
                return Optional.of("is ignored by Git");
            }
            if (DraftHints.isDraftPath(path) && !DraftHints.isDraftPath(post)) {
                return Optional.of("lies in a folder for drafts or private files");
            }
        }
        if (Files.size(file) > Attachment.LIMIT_BYTES) {
            return Optional.of("is larger than the limit of 100 MiB");
        }
        return isKey(file.toRealPath()) ? Optional.of("holds a private key") : Optional.empty();
    }

    /** A Keynote presentation also ends in {@code .key}, but it is a ZIP file, which starts with "PK". */
    public static boolean isKey(Path file) throws IOException {
        String name = file.toString();
        return KEY_NAME.matcher(name).matches()
                || (POSSIBLE_KEY_NAME.matcher(name).matches() && !start(file).startsWith("PK"))
                || (Attachment.playerOf(name).isEmpty() && holdsKeyText(file));
    }

    private static boolean holdsKeyText(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String text = "";
            for (byte[] block = in.readNBytes(BLOCK_BYTES); block.length > 0; block = in.readNBytes(BLOCK_BYTES)) {
                text = text.substring(Math.max(0, text.length() - OVERLAP))
                        + new String(block, ISO_8859_1).replace("\0", "");
                if ((text.contains("KEY") || text.contains("-Key-"))
                        && KEY_TEXT.matcher(text).find()) {
                    return true;
                }
            }
            return false;
        }
    }

    private static String start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(16), ISO_8859_1);
        }
    }
}
