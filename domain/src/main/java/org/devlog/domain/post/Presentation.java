package org.devlog.domain.post;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a post's front matter says about how it is shown. It is read from the keys that the post keeps, so a post that was
 * stored before Devlog knew of a key has it all the same.
 */
public final class Presentation {
    public static final List<String> UPDATED_KEYS = List.of(
            "updated",
            "updated_at",
            "updatedAt",
            "updatedDate",
            "lastmod",
            "last_modified_at",
            "last_modified",
            "lastModified",
            "last_updated",
            "lastUpdated",
            "modified",
            "modified_at",
            "date_modified",
            "dateModified",
            "modDatetime");

    /** Posts that have the same value for this key are translations of each other. The name is Hugo's. */
    public static final String TRANSLATION_KEY = "translationKey";

    /** These keys name an image that the post's page shows too. */
    private static final List<String> COVER_KEYS = List.of(
            "cover",
            "cover_image",
            "coverImage",
            "image",
            "featured_image",
            "featuredImage",
            "feature_image",
            "heroImage",
            "hero_image",
            "banner");

    /** These keys name an image for link previews alone. */
    private static final List<String> CARD_KEYS = List.of("og_image", "ogImage", "social_image", "thumbnail", "images");

    private static final List<String> CANONICAL_KEYS = List.of("canonical_url", "canonicalUrl", "canonical");
    private static final List<String> ADDRESS_KEYS = List.of("image", "path", "src", "url");
    private static final Pattern IMAGE_ADDRESS =
            Pattern.compile("(?i)(?:https?://|/images/)\\S+|.+\\.(?:jpe?g|png|gif|webp|avif|svg|heic)");
    private static final Pattern LANGUAGE = Pattern.compile("([a-zA-Z]{2}|fil|yue|ckb|ast)(?:-[a-zA-Z0-9]{2,8}){0,3}");
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());
    private static final Set<String> RIGHT_TO_LEFT =
            Set.of("ar", "he", "iw", "fa", "ur", "ps", "yi", "dv", "ckb", "sd", "ug");

    private final String frontMatter;

    /** Reads extra front matter as a {@link Post} keeps it. */
    public Presentation(String frontMatter) {
        this.frontMatter = frontMatter;
    }

    /**
     * The image that stands for a post.
     *
     * @param address as written
     * @param onPage false for one that is meant for link previews alone
     */
    public record Cover(String address, String altText, boolean onPage) {}

    /** A page lies at the top of the site, and is in no list or feed. */
    public boolean isPage() {
        return ExtraKeys.text(frontMatter, List.of("type"))
                .filter("page"::equalsIgnoreCase)
                .isPresent();
    }

    /** The zone applies to a date that names none. */
    public Optional<Instant> updatedAt(ZoneId zone) {
        return ExtraKeys.date(frontMatter, UPDATED_KEYS, zone);
    }

    public Optional<Cover> cover() {
        return cover(COVER_KEYS, true).or(() -> cover(CARD_KEYS, false));
    }

    /** Returns a language tag. A value such as "rust" is none. */
    public Optional<String> language() {
        return Stream.of("lang", "language", "locale")
                .flatMap(key -> ExtraKeys.text(frontMatter, List.of(key)).stream())
                .map(tag -> LANGUAGE.matcher(tag.replace('_', '-')))
                .filter(tag -> tag.matches()
                        && (tag.group(1).length() == 3
                                || LANGUAGES.contains(tag.group(1).toLowerCase(Locale.ROOT))))
                .map(Matcher::group)
                .findFirst();
    }

    public Optional<String> translationKey() {
        return ExtraKeys.text(frontMatter, List.of(TRANSLATION_KEY, "translation_key"))
                .filter(key -> !key.matches("|null"));
    }

    /** Tells from the post's language or, without one, from the script that most of these words are in. */
    public boolean isRightToLeft(String someWords) {
        return language()
                .map(tag -> RIGHT_TO_LEFT.contains(tag.toLowerCase(Locale.ROOT).split("-", 2)[0]))
                .orElseGet(() -> someWords.codePoints().map(Presentation::pull).sum() > 0);
    }

    /** Returns where a cross-post was first published. */
    public Optional<String> canonicalUrl() {
        return ExtraKeys.text(frontMatter, CANONICAL_KEYS)
                .filter(url -> url.matches("https?://[^\\s/\\\\]+[^\\s\\\\]*"));
    }

    /** Says of each key that is there and cannot be used what it should hold. */
    public List<String> unusable() {
        return Stream.of(
                        unusable(
                                UPDATED_KEYS,
                                updatedAt(ZoneOffset.UTC),
                                "The updated date is not used. Write it as 2024-03-01."),
                        unusable(
                                List.of("lang"),
                                language(),
                                "The lang is not used. Write it as a tag such as en or pt-BR."),
                        unusable(
                                CANONICAL_KEYS,
                                canonicalUrl(),
                                "The canonical address is not used. Start it with https://."))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> unusable(List<String> keys, Optional<?> read, String advice) {
        return ExtraKeys.text(frontMatter, keys)
                .filter(value -> read.isEmpty() && !value.matches("|null|false|true"))
                .map(value -> advice);
    }

    private Optional<Cover> cover(List<String> keys, boolean onPage) {
        Stream<String> values = keys.stream()
                .flatMap(key -> ExtraKeys.text(frontMatter, List.of(key))
                        .or(() -> ExtraKeys.text(frontMatter, List.of("extra"))
                                .flatMap(zola -> ExtraKeys.inner(zola, List.of(key))))
                        .stream());
        return values.flatMap(value -> ExtraKeys.inner(value, ADDRESS_KEYS)
                        .or(() -> Optional.of(ExtraKeys.firstItem(value)))
                        .filter(address -> IMAGE_ADDRESS.matcher(address).matches())
                        .map(address -> new Cover(address, altText(value), onPage))
                        .stream())
                .findFirst();
    }

    private String altText(String cover) {
        return ExtraKeys.inner(cover, List.of("alt"))
                .or(() -> ExtraKeys.text(frontMatter, List.of("cover_alt", "image_alt")))
                .orElse("");
    }

    /** A letter that is written from the right counts double, because a technical text borrows many Latin words. */
    private static int pull(int letter) {
        return switch (Character.getDirectionality(letter)) {
            case Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC -> 2;
            case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> -1;
            default -> 0;
        };
    }
}
