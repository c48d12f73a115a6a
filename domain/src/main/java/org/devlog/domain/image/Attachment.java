package org.devlog.domain.image;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A file other than an image that a post links to or plays. It is stored as an {@link Image} with one rendition, so it
 * is shown, exported, backed up and purged by the same rules, and every storage adapter holds it.
 */
public final class Attachment {
    public static final int LIMIT_BYTES = 100 << 20;

    /**
     * An attachment is uploaded in parts of this size. A part is a whole number of stored pieces, and fits in one round
     * trip to storage.
     */
    public static final int PART_BYTES = 4 << 20;

    /** Every attachment is stored with this content type. The type that readers get depends on the file's name. */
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

    /** Returns an attachment in the form that the storage ports take. */
    public static Image stored(String id, int bytes) {
        return new Image(id, 0, 0, List.of(new Image.Rendition(Image.ORIGINAL, STORED_TYPE, 0, bytes)));
    }

    /** Returns the content type for a file's name. An unknown extension gets a type that browsers only download. */
    public static String contentTypeOf(String filename) {
        // A file without an extension, such as Makefile, is looked up by its whole name.
        int start = Math.max(filename.lastIndexOf('.'), filename.lastIndexOf('/')) + 1;
        return TYPES.getOrDefault(filename.substring(start).toLowerCase(Locale.ROOT), UNKNOWN);
    }

    /** Tells whether the extension belongs to a known kind of attachment, and so not to an image. */
    public static boolean isKnownKind(String filename) {
        return filename.contains(".") && !contentTypeOf(filename).equals(UNKNOWN);
    }

    /** Returns "video" or "audio" for a file that a browser plays. */
    public static Optional<String> playerOf(String filename) {
        String type = contentTypeOf(filename);
        String kind = type.substring(0, type.indexOf('/'));
        return kind.equals("video") || kind.equals("audio") ? Optional.of(kind) : Optional.empty();
    }

    private static Map<String, String> byExtension(Map<String, String> groups) {
        Map<String, String> types = new HashMap<>();
        groups.forEach((extensions, type) ->
                Arrays.stream(extensions.split(" ")).forEach(extension -> types.put(extension, type)));
        return Map.copyOf(types);
    }
}
