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
 * The files that make the site, as a folder has them: {@code devlog.yml}, and what lies in {@code .site}. Its encoding is
 * part of the stored format.
 *
 * @param folder the location of the folder that it was sent from
 * @param source the checkout and commit that sent it, as the command spells them
 * @param inherited what the folder's generator says of the site, as YAML with the keys of {@code devlog.yml}
 * @param files by their paths in the folder
 */
public record SiteBundle(String folder, String source, String inherited, SortedMap<String, byte[]> files) {
    public static final SiteBundle NONE = new SiteBundle("", "", "", new TreeMap<>());
    public static final String SETTINGS = "devlog.yml";
    public static final String FOLDER = ".site/";
    public static final int LIMIT_BYTES = 16 << 20;

    private static final Pattern PATH =
            Pattern.compile("devlog\\.yml|\\.site(?:/[^./\\\\\\p{Cc}][^/\\\\\\p{Cc}]{0,99}){1,5}");

    public static boolean canHold(String path) {
        return PATH.matcher(path).matches();
    }

    /** Refuses what a site cannot hold. */
    public SiteBundle checked() {
        Text.check("folder", folder, 2_000);
        Text.check("source", source, 300);
        Text.check("inherited", inherited, 10_000);
        files.keySet().stream().filter(path -> !canHold(path)).findFirst().ifPresent(path -> {
            throw new Failure.Invalid(
                    "files",
                    "can hold only devlog.yml and what lies in .site, not " + Text.shorten(Text.oneLine(path), 100));
        });
        if (files.values().stream().mapToLong(bytes -> bytes.length).sum() > LIMIT_BYTES) {
            throw new Failure.TooLarge(".site", "holds more than the limit of 16 MiB");
        }
        return this;
    }

    /** Changes when anything that readers could see does. */
    public String fingerprint() {
        return Digest.of(new SiteBundle("", "", inherited, files).encoded());
    }

    public Optional<String> text(String path) {
        return Optional.ofNullable(files.get(path))
                .map(bytes -> TextDecoding.decode(bytes).text());
    }

    /** Each part is its length in four bytes and then its bytes: the three texts, and then each file's path and content. */
    public byte[] encoded() {
        List<byte[]> parts =
                new ArrayList<>(List.of(folder.getBytes(UTF_8), source.getBytes(UTF_8), inherited.getBytes(UTF_8)));
        files.forEach((path, bytes) -> parts.addAll(List.of(path.getBytes(UTF_8), bytes)));
        ByteBuffer all = ByteBuffer.allocate(
                parts.stream().mapToInt(part -> Integer.BYTES + part.length).sum());
        parts.forEach(part -> all.putInt(part.length).put(part));
        return all.array();
    }

    public static SiteBundle decode(byte[] encoded) {
        ByteBuffer all = ByteBuffer.wrap(encoded);
        SiteBundle bundle = new SiteBundle(
                new String(next(all), UTF_8),
                new String(next(all), UTF_8),
                new String(next(all), UTF_8),
                new TreeMap<>());
        while (all.hasRemaining()) {
            bundle.files().put(new String(next(all), UTF_8), next(all));
        }
        return bundle;
    }

    private static byte[] next(ByteBuffer all) {
        byte[] part = new byte[all.getInt()];
        all.get(part);
        return part;
    }
}
