package org.devlog.format.merge;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.devlog.domain.post.Addresses;
import org.devlog.domain.post.Tag;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.edit.FrontMatterEditor;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterKey;
import org.devlog.format.frontmatter.FrontMatterValue;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;
import org.jspecify.annotations.Nullable;

/**
 * One thing that front matter says about a post, as a merge sees it: how to read it, and how to write it back.
 *
 * @param read gives null where the file does not say
 * @param implied whether the post has a value even when its file gives none, as it has a slug and a date
 */
record PulledField(
        String name,
        Function<PostFile, @Nullable Object> read,
        boolean implied,
        BiConsumer<FrontMatterEditor, PostFile> write) {
    private static final List<String> TAG_KEYS = PostFileReader.TAG_KEYS;

    /** Lists the fields, and the extra keys that either version of a post has. The title is dealt with apart. */
    static List<PulledField> all(PostFile base, PostFile current, ZoneId zone) {
        List<PulledField> fields = new ArrayList<>(List.of(
                text(List.of("slug"), PostFile::slug, true),
                text(List.of("subtitle"), PostFile::subtitle, false),
                text(PostFileReader.EXCERPT_KEYS, PostFile::excerpt, false),
                text(List.of("preview"), PostFile::preview, false),
                new PulledField(
                        "tags",
                        file -> tagNames(file).isEmpty() ? null : Set.copyOf(tagNames(file)),
                        false,
                        PulledField::writeTags),
                new PulledField(
                        "date",
                        PostFile::date,
                        true,
                        (editor, file) -> editor.set(dateKeys(editor), date(file.date(), zone))),
                new PulledField(
                        "draft",
                        file -> file.unclear() ? null : !Boolean.FALSE.equals(file.published()),
                        true,
                        PulledField::writeDraft),
                new PulledField(
                        "series",
                        file -> file.series() == null ? null : Slug.fromText(file.series()),
                        false,
                        PulledField::writeSeries),
                new PulledField("series_position", PostFile::seriesPosition, true, PulledField::writePosition),
                new PulledField(
                        "aliases",
                        file -> file.aliases().isEmpty() ? null : Set.copyOf(Addresses.aliasPaths(file.aliases())),
                        false,
                        PulledField::writeAliases)));
        Stream.of(base, current)
                .flatMap(file -> FrontMatter.ofExtra(file.extra()).entries().stream())
                .map(FrontMatterValue.Entry::key)
                .distinct()
                .forEach(key -> fields.add(new PulledField(
                        key,
                        file -> extra(file, key).map(FrontMatterValue::yaml).orElse(null),
                        false,
                        (editor, file) ->
                                editor.set(List.of(key), extra(file, key).orElse(null)))));
        return fields;
    }

    static PulledField text(List<String> keys, Function<PostFile, @Nullable String> read, boolean implied) {
        return new PulledField(
                keys.get(0), read::apply, implied, (editor, file) -> editor.set(keys, scalar(read.apply(file))));
    }

    private static void writeTags(FrontMatterEditor editor, PostFile file) {
        List<String> missing = new ArrayList<>(tagNames(file));
        for (String name : TAG_KEYS) {
            editor.find(name).ifPresent(key -> {
                List<String> had = Tag.parse(key.texts().collect(Collectors.joining(","))).stream()
                        .map(Tag::name)
                        .toList();
                List<String> kept =
                        had.stream().filter(tagNames(file)::contains).toList();
                missing.removeAll(kept);
                if (!kept.equals(had)) {
                    editor.set(List.of(name), kept.isEmpty() && !name.endsWith("tags") ? null : like(key, kept));
                }
            });
        }
        List<String> home = List.of("tags", "tag", "taxonomies.tags");
        Optional<FrontMatterKey> key =
                home.stream().flatMap(name -> editor.find(name).stream()).findFirst();
        if (!missing.isEmpty()) {
            List<String> all = Stream.concat(key.stream().flatMap(FrontMatterKey::texts), missing.stream())
                    .toList();
            editor.set(home, key.map(found -> like(found, all)).orElseGet(() -> items(all)));
        }
    }

    /** Tags that were typed as one text, with commas between, stay so. */
    private static FrontMatterValue like(FrontMatterKey key, List<String> names) {
        return key.entry().value() instanceof FrontMatterValue.Scalar && !names.isEmpty()
                ? new FrontMatterValue.Scalar(String.join(", ", names), false)
                : items(names);
    }

    private static void writeDraft(FrontMatterEditor editor, PostFile file) {
        boolean draft = Boolean.FALSE.equals(file.published());
        List<FrontMatterKey> hiding = DraftHints.hiding(editor::find);
        if (!draft) {
            hiding.stream()
                    .filter(key -> !key.entry().key().matches("(?i)draft|published"))
                    .forEach(key -> editor.set(List.of(key.entry().key()), null));
        }
        boolean saysPublished =
                editor.find("published").flatMap(FrontMatterKey::flag).isPresent();
        if (saysPublished) {
            editor.set(List.of("published"), bare(!draft));
        }
        if (!saysPublished || editor.find("draft").isPresent()) {
            editor.set(List.of("draft"), bare(draft));
        }
    }

    private static void writeSeries(FrontMatterEditor editor, PostFile file) {
        boolean listed = PostFileReader.SERIES_KEYS.stream()
                .flatMap(name -> editor.find(name).stream())
                .anyMatch(key -> key.entry().value() instanceof FrontMatterValue.Items);
        String series = file.series();
        editor.set(PostFileReader.SERIES_KEYS, listed && series != null ? items(List.of(series)) : scalar(series));
        writePosition(editor, file);
    }

    /** A file that gives no position gets none, since its place then follows the series. */
    private static void writePosition(FrontMatterEditor editor, PostFile file) {
        if (PostFileReader.POSITION_KEYS.stream()
                .anyMatch(name -> editor.find(name).isPresent())) {
            editor.set(
                    PostFileReader.POSITION_KEYS, file.seriesPosition() == null ? null : bare(file.seriesPosition()));
        }
    }

    private static void writeAliases(FrontMatterEditor editor, PostFile file) {
        List<String> missing = new ArrayList<>(Addresses.aliasPaths(file.aliases()));
        for (String name : PostFileReader.ALIAS_KEYS) {
            editor.find(name).map(key -> key.texts().toList()).ifPresent(had -> {
                List<String> kept = had.stream()
                        .filter(alias -> missing.removeAll(Addresses.aliasPaths(List.of(alias))))
                        .toList();
                if (!kept.equals(had)) {
                    editor.set(List.of(name), kept.isEmpty() ? null : items(kept));
                }
            });
        }
        List<String> home = List.of("aliases", "redirect_from");
        if (!missing.isEmpty()) {
            Stream<String> had = home.stream()
                    .flatMap(name -> editor.find(name).stream())
                    .limit(1)
                    .flatMap(FrontMatterKey::texts);
            editor.set(
                    home,
                    items(Stream.concat(had, missing.stream().map(SitePath::encode))
                            .toList()));
        }
    }

    /** Names the key that the reader takes the date from, or "date" when there is none. */
    private static List<String> dateKeys(FrontMatterEditor editor) {
        return List.of(PostFileReader.DATE_KEYS.stream()
                .filter(name -> editor.find(name).isPresent())
                .findFirst()
                .orElse("date"));
    }

    private static @Nullable FrontMatterValue date(@Nullable Instant date, ZoneId zone) {
        if (date == null) {
            return null;
        }
        ZonedDateTime local = date.atZone(zone);
        return bare(
                local.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? local.toLocalDate()
                        : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(local));
    }

    private static Optional<FrontMatterValue> extra(PostFile file, String key) {
        return FrontMatter.ofExtra(file.extra()).entries().stream()
                .filter(entry -> entry.key().equals(key))
                .findFirst()
                .map(FrontMatterValue.Entry::value);
    }

    private static List<String> tagNames(PostFile file) {
        return requireNonNullElse(file.tags(), List.<Tag>of()).stream()
                .map(Tag::name)
                .toList();
    }

    private static FrontMatterValue items(List<String> texts) {
        return FrontMatterValue.Items.ofTexts(texts);
    }

    private static @Nullable FrontMatterValue scalar(@Nullable String text) {
        return text == null ? null : new FrontMatterValue.Scalar(text, false);
    }

    private static FrontMatterValue bare(Object value) {
        return new FrontMatterValue.Scalar(value.toString(), true);
    }
}
