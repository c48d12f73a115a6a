package org.devlog.domain.image;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stored image. Its id is the {@link Digest} of the file as it was sent, or the number that an old blog gave it.
 *
 * <p>The storage ports also use this record for an {@link Attachment} and for a {@link SiteVersion}.
 *
 * @param width in pixels when upright; 0 when the file does not say
 * @param renditions the stored forms of it: the original, and those that readers get
 */
public record Image(String id, int width, int height, List<Rendition> renditions) {
    public static final int LIMIT_BYTES = 20 << 20;
    /** A larger image is not decoded, and so is served at its full size only. */
    public static final long LIMIT_PIXELS = 50_000_000;

    /**
     * This rendition is the file as it was sent. It may hold a GPS position, so readers get it only when there is no
     * {@link #FULL}.
     */
    public static final String ORIGINAL = "original";

    /** This rendition is the whole image without its metadata. */
    public static final String FULL = "full";

    public static final String THUMB = "thumb";

    /** Matches an image's address, such as {@code /images/7} or {@code /images/7/thumb}. Group 1 is the id. */
    private static final Pattern ADDRESS = Pattern.compile("/images/([0-9a-f]{32}|[0-9]{1,19})(?:/(?:thumb|[0-9]+))?");

    public Image {
        renditions = List.copyOf(renditions);
    }

    /** Returns the id in an address such as {@code /images/7/thumb}. */
    public static Optional<String> idIn(String address) {
        Matcher matcher = ADDRESS.matcher(address);
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    public boolean isAttachment() {
        return named(ORIGINAL)
                .filter(file -> file.contentType().equals(Attachment.STORED_TYPE))
                .isPresent();
    }

    public Rendition original() {
        return named(ORIGINAL).orElseThrow();
    }

    public Rendition full() {
        return named(FULL).orElseGet(this::original);
    }

    /** Returns the smaller copies, narrowest first. Each is named by its width. */
    public List<Rendition> scaled() {
        return renditions.stream()
                .filter(rendition -> rendition.name().equals(String.valueOf(rendition.width())))
                .sorted(Comparator.comparingInt(Rendition::width))
                .toList();
    }

    /** Returns what a reader gets for {@link #FULL}, {@link #THUMB} or a width. */
    public Optional<Rendition> served(String size) {
        return switch (size) {
            case FULL -> Optional.of(full());
            case THUMB -> Optional.of(scaled().stream().findFirst().orElseGet(this::full));
            case ORIGINAL -> Optional.empty();
            default -> named(size);
        };
    }

    private Optional<Rendition> named(String name) {
        return renditions.stream()
                .filter(rendition -> rendition.name().equals(name))
                .findFirst();
    }

    /** One stored form of an image. */
    public record Rendition(String name, String contentType, int width, int bytes) {}
}
