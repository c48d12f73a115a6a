package org.devlog.domain.image;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A file other than an image that a post links to or plays. It is stored as an {@link Image} with one rendition, so it is
 * shown, exported, backed up and purged by the same rules, and every storage adapter holds it.
 */
public final class Attachment {
    public static final int LIMIT_BYTES = 100 << 20;

    /** It is sent in parts of this size: a whole number of stored pieces, and as many as one trip to storage takes. */
    public static final int PART_BYTES = 4 << 20;

    /** The content type under which every attachment is stored. What a reader is told depends on its name. */
    public static final String STORED_TYPE = "application/x-attachment";

    private static final String UNKNOWN = "application/octet-stream";
    private static final String TEXT = "text/plain; charset=utf-8";

    /** No type here can run script. Markup, such as HTML and XML, is shown as its source. */
    private static final Map<String, String> TYPES = byExtension(Map.ofEntries(
            Map.entry("pdf", "application/pdf"),
            Map.entry("mp4 m4v mov", "video/mp4"),
            Map.entry("webm", "video/webm"),
            Map.entry("ogv", "video/ogg"),
            Map.entry("mp3", "audio/mpeg"),
            Map.entry("m4a", "audio/mp4"),
            Map.entry("ogg oga opus", "audio/ogg"),
            Map.entry("wav", "audio/wav"),
            Map.entry("flac", "audio/flac"),
            Map.entry("vtt", "text/vtt; charset=utf-8"),
            Map.entry("zip", "application/zip"),
            Map.entry("gz tgz", "application/gzip"),
            Map.entry(
                    "txt log csv tsv json yaml yml toml ini conf xml html htm css js mjs ts tsx jsx c h cc cpp hpp cs go rs zig java kt scala clj py rb pl php lua"
                            + " ex exs erl hs ml swift sh bash zsh ps1 sql nix tf tex bib s asm r jl el vim proto diff patch asc pub makefile dockerfile",
                    TEXT)));

    private Attachment() {}

    public static Image stored(String id, int bytes) {
        return new Image(id, 0, 0, List.of(new Image.Rendition(Image.ORIGINAL, STORED_TYPE, 0, bytes)));
    }

    /** A kind that is not known is given a type that a browser only saves. */
    public static String contentTypeOf(String filename) {
        return TYPES.getOrDefault(
                filename.substring(Math.max(filename.lastIndexOf('.'), filename.lastIndexOf('/')) + 1)
                        .toLowerCase(Locale.ROOT),
                UNKNOWN);
    }

    /** Tells whether the name's ending is that of a known kind of attachment, and so not of an image. */
    public static boolean isKnownKind(String filename) {
        return filename.contains(".") && !contentTypeOf(filename).equals(UNKNOWN);
    }

    /** Returns "video" or "audio" for a file that a browser plays. */
    public static Optional<String> playerOf(String filename) {
        return Optional.of(contentTypeOf(filename).split("/", 2)[0])
                .filter(kind -> kind.equals("video") || kind.equals("audio"));
    }

    private static Map<String, String> byExtension(Map<String, String> groups) {
        Map<String, String> types = new HashMap<>();
        groups.forEach((extensions, type) ->
                Arrays.stream(extensions.split(" ")).forEach(extension -> types.put(extension, type)));
        return Map.copyOf(types);
    }
}
