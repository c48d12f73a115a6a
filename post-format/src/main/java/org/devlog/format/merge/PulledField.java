package org.devlog.format.merge;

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
import java.util.regex.Pattern;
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
 * One field of a post that {@code pull} merges: how to read it from a file, and how to write it to front matter.
 *
 * @param read gives null if the file leaves the field out
 * @param alwaysHasValue whether a post has a value even when its file gives none, as with the slug and the date
 */
record PulledField(
        String name,
        Function<PostFile, @Nullable Object> read,
        boolean alwaysHasValue,
        BiConsumer<FrontMatterEditor, PostFile> write) {
    /** Matches the keys {@code draft} and {@code published}, in any letter case. */
    private static final Pattern DRAFT_OR_PUBLISHED = Pattern.compile("(?i)draft|published");

    /** New tags are added to the first of these keys that the file has. */
    private static final List<String> KEYS_FOR_NEW_TAGS = List.of("tags", "tag", "taxonomies.tags");

    /** New aliases are added to the first of these keys that the file has. */
    private static final List<String> KEYS_FOR_NEW_ALIASES = List.of("aliases", "redirect_from");

    /** Lists the fields, and the extra keys that either version of a post has. The title is merged separately. */
    static List<PulledField> all(PostFile base, PostFile current, ZoneId zone) {
        List<PulledField> fields = new ArrayList<>(List.of(
                text(List.of("slug"), PostFile::slug, true),
                text(List.of("subtitle"), PostFile::subtitle, false),
                text(PostFileReader.EXCERPT_KEYS, PostFile::excerpt, false),
                text(List.of("preview"), PostFile::preview, false),
                new PulledField(
                        "tags",
                        file -> file.tagNames().isEmpty() ? null : Set.copyOf(file.tagNames()),
                        false,
                        PulledField::writeTags),
                new PulledField(
                        "date",
                        PostFile::date,
                        true,
                        (editor, file) -> editor.set(dateKeys(editor), date(file.date(), zone))),
                new PulledField(
                        "draft",
                        file -> file.unclearDraftHint() ? null : !Boolean.FALSE.equals(file.published()),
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
                .forEach(key -> fields.add(extraKey(key)));
        return fields;
    }

    static PulledField text(List<String> keys, Function<PostFile, @Nullable String> read, boolean alwaysHasValue) {
        return new PulledField(
                keys.get(0), read::apply, alwaysHasValue, (editor, file) -> editor.set(keys, scalar(read.apply(file))));
    }

    @Nullable
    Object valueIn(PostFile file) {
        return read.apply(file);
    }

    private static PulledField extraKey(String key) {
        return new PulledField(
                key,
                file -> extra(file, key).map(FrontMatterValue::yaml).orElse(null),
                false,
                (editor, file) -> editor.set(List.of(key), extra(file, key).orElse(null)));
    }

    /** A file may spread its tags over several keys, such as tags and categories. Each tag stays under its key. */
    private static void writeTags(FrontMatterEditor editor, PostFile file) {
        List<String> wanted = file.tagNames();
        List<String> missing = new ArrayList<>(wanted);
        for (String name : PostFileReader.TAG_KEYS) {
            missing.removeAll(keepOnlyTags(editor, name, wanted));
        }
        if (missing.isEmpty()) {
            return;
        }
        FrontMatterKey key = editor.findFirst(KEYS_FOR_NEW_TAGS).orElse(null);
        if (key == null) {
            editor.set(KEYS_FOR_NEW_TAGS, items(missing));
        } else {
            List<String> tags = Stream.concat(key.texts(), missing.stream()).toList();
            editor.set(KEYS_FOR_NEW_TAGS, inStyleOf(key, tags));
        }
    }

    /** Removes from one key the tags that are not wanted, and returns the tags that the key still has. */
    private static List<String> keepOnlyTags(FrontMatterEditor editor, String name, List<String> wanted) {
        FrontMatterKey key = editor.find(name).orElse(null);
        if (key == null) {
            return List.of();
        }
        List<String> existing = Tag.parse(key.texts().collect(Collectors.joining(","))).stream()
                .map(Tag::name)
                .toList();
        List<String> kept = existing.stream().filter(wanted::contains).toList();
        if (!kept.equals(existing)) {
            boolean removeKey = kept.isEmpty() && !name.endsWith("tags");
            editor.set(List.of(name), removeKey ? null : inStyleOf(key, kept));
        }
        return kept;
    }

    /** If the author typed the tags as one text with commas, they are written in that way again. */
    private static FrontMatterValue inStyleOf(FrontMatterKey key, List<String> names) {
        return key.entry().value() instanceof FrontMatterValue.Scalar && !names.isEmpty()
                ? new FrontMatterValue.Scalar(String.join(", ", names), false)
                : items(names);
    }

    private static void writeDraft(FrontMatterEditor editor, PostFile file) {
        boolean draft = Boolean.FALSE.equals(file.published());
        List<FrontMatterKey> hidingKeys = DraftHints.hidingKeys(editor::find);
        if (!draft) {
            for (FrontMatterKey key : hidingKeys) {
                String name = key.entry().key();
                if (!DRAFT_OR_PUBLISHED.matcher(name).matches()) {
                    editor.set(List.of(name), null);
                }
            }
        }
        boolean hasPublishedFlag =
                editor.find("published").flatMap(FrontMatterKey::flag).isPresent();
        if (hasPublishedFlag) {
            editor.set(List.of("published"), unquoted(!draft));
        }
        if (!hasPublishedFlag || editor.find("draft").isPresent()) {
            editor.set(List.of("draft"), unquoted(draft));
        }
    }

    private static void writeSeries(FrontMatterEditor editor, PostFile file) {
        boolean isList = PostFileReader.SERIES_KEYS.stream()
                .flatMap(name -> editor.find(name).stream())
                .anyMatch(key -> key.entry().value() instanceof FrontMatterValue.Items);
        String series = file.series();
        editor.set(PostFileReader.SERIES_KEYS, isList && series != null ? items(List.of(series)) : scalar(series));
        writePosition(editor, file);
    }

    private static void writePosition(FrontMatterEditor editor, PostFile file) {
        editor.set(
                PostFileReader.POSITION_KEYS, file.seriesPosition() == null ? null : unquoted(file.seriesPosition()));
    }

    private static void writeAliases(FrontMatterEditor editor, PostFile file) {
        List<String> missing = new ArrayList<>(Addresses.aliasPaths(file.aliases()));
        for (String name : PostFileReader.ALIAS_KEYS) {
            List<String> existing = textsOf(editor.find(name));
            List<String> kept = new ArrayList<>();
            for (String alias : existing) {
                boolean stillWanted = missing.removeAll(Addresses.aliasPaths(List.of(alias)));
                if (stillWanted) {
                    kept.add(alias);
                }
            }
            if (!kept.equals(existing)) {
                editor.set(List.of(name), kept.isEmpty() ? null : items(kept));
            }
        }
        if (!missing.isEmpty()) {
            List<String> aliases = new ArrayList<>(textsOf(editor.findFirst(KEYS_FOR_NEW_ALIASES)));
            missing.forEach(path -> aliases.add(SitePath.encode(path)));
            editor.set(KEYS_FOR_NEW_ALIASES, items(aliases));
        }
    }

    private static List<String> textsOf(Optional<FrontMatterKey> key) {
        return key.stream().flatMap(FrontMatterKey::texts).toList();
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
        return unquoted(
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

    private static FrontMatterValue items(List<String> texts) {
        return FrontMatterValue.Items.ofTexts(texts);
    }

    private static @Nullable FrontMatterValue scalar(@Nullable String text) {
        return text == null ? null : new FrontMatterValue.Scalar(text, false);
    }

    private static FrontMatterValue unquoted(Object value) {
        return new FrontMatterValue.Scalar(value.toString(), true);
    }
}
