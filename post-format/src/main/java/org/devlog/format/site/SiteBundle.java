package org.devlog.format.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.format.text.TextDecoding;

/**
 * The site's own files from the author's folder: {@code devlog.yml}, and everything in {@code .site}. The result of
 * {@link #encoded} is part of the stored format.
 *
 * @param folder the location of the folder that the files were sent from
 * @param source the checkout and the commit that sent them, in the text form that the command uses
 * @param inherited the site's settings from the configuration of the folder's generator, as YAML with the keys of
 *     {@code devlog.yml}
 * @param files the content of each file, by its path in the folder
 * @param gated whether every file passed the gate; if not, an earlier release may have published a private one
 */
public record SiteBundle(
        String folder, String source, String inherited, SortedMap<String, byte[]> files, boolean gated) {
    public static final SiteBundle NONE = new SiteBundle("", "", "", new TreeMap<>());
    public static final String SETTINGS = "devlog.yml";
    public static final String FOLDER = ".site/";
    public static final int LIMIT_BYTES = 16 << 20;

    /**
     * Matches {@code devlog.yml}, or a path such as {@code .site/fonts/a.woff2}. A path has up to five names after
     * {@code .site}, and none of them starts with a dot.
     */
    private static final Pattern PATH =
            Pattern.compile("devlog\\.yml|\\.site(?:/[^./\\\\\\p{Cc}][^/\\\\\\p{Cc}]{0,99}){1,5}");

    /** Follows the source in the encoding of a bundle that is gated. */
    private static final String GATED = "\ngated";

    public SiteBundle(String folder, String source, String inherited, SortedMap<String, byte[]> files) {
        this(folder, source, inherited, files, false);
    }

    public static boolean canHold(String path) {
        return PATH.matcher(path).matches();
    }

    /** Returns this bundle, or throws if it has a path that is not allowed or a part that is too large. */
    public SiteBundle checked() {
        Text.check("folder", folder, 2_000);
        Text.check("source", source, 300);
        Text.check("inherited", inherited, 10_000);
        for (String path : files.keySet()) {
            if (!canHold(path)) {
                throw new Failure.Invalid(
                        "files",
                        "can hold only devlog.yml and the files in .site, not "
                                + Text.shorten(Text.oneLine(path), 100));
            }
        }
        if (files.values().stream().mapToLong(bytes -> bytes.length).sum() > LIMIT_BYTES) {
            throw new Failure.TooLarge(".site", "holds more than the limit of 16 MiB");
        }
        return this;
    }

    /** Returns a digest that changes when anything that readers could see changes. */
    public String fingerprint() {
        return Digest.of(new SiteBundle("", "", inherited, files).encoded());
    }

    public Optional<String> text(String path) {
        return Optional.ofNullable(files.get(path))
                .map(bytes -> TextDecoding.decode(bytes).text());
    }

    /**
     * Writes the three texts, and then the path and the content of each file. Each of these parts is written as its
     * length in four bytes, followed by its bytes.
     */
    public byte[] encoded() {
        String markedSource = gated ? source + GATED : source;
        List<byte[]> parts = new ArrayList<>(
                List.of(folder.getBytes(UTF_8), markedSource.getBytes(UTF_8), inherited.getBytes(UTF_8)));
        files.forEach((path, bytes) -> parts.addAll(List.of(path.getBytes(UTF_8), bytes)));
        ByteBuffer buffer = ByteBuffer.allocate(
                parts.stream().mapToInt(part -> Integer.BYTES + part.length).sum());
        parts.forEach(part -> buffer.putInt(part.length).put(part));
        return buffer.array();
    }

    public static SiteBundle decode(byte[] encoded) {
        ByteBuffer buffer = ByteBuffer.wrap(encoded);
        String folder = new String(readPart(buffer), UTF_8);
        String markedSource = new String(readPart(buffer), UTF_8);
        String inherited = new String(readPart(buffer), UTF_8);
        SortedMap<String, byte[]> files = new TreeMap<>();
        while (buffer.hasRemaining()) {
            files.put(new String(readPart(buffer), UTF_8), readPart(buffer));
        }
        return new SiteBundle(folder, markedSource.replace(GATED, ""), inherited, files, markedSource.endsWith(GATED));
    }

    private static byte[] readPart(ByteBuffer buffer) {
        byte[] part = new byte[buffer.getInt()];
        buffer.get(part);
        return part;
    }
}
