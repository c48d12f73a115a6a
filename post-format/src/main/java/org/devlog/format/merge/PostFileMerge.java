package org.devlog.format.merge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.devlog.format.edit.FrontMatterEditor;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterKey;
import org.devlog.format.frontmatter.FrontMatterValue;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;
import org.jspecify.annotations.Nullable;

/**
 * Brings an edit that was made elsewhere into a post's file. It compares three versions: the file, the post as it is
 * now, and the base, which is the post as the file last made it. Only what differs between the last two is written.
 */
public final class PostFileMerge {
    private final String text;
    private final Function<String, PostFile> reader;
    private final ZoneId zone;
    private final PostFile own;

    /** This is the file as a sync sends it, which for a generator's file is its translation. */
    private final PostFile sent;

    private final PostFile current;
    private final @Nullable PostFile base;
    private final boolean fileChanged;

    /** Two copies of the front matter get every change that merges, and only the second gets those that conflict. */
    private final FrontMatterEditor ours;

    private final FrontMatterEditor theirs;
    private final List<PulledField> written = new ArrayList<>();

    /**
     * A post as the server writes it out.
     *
     * @param base null when the post never came from this file
     * @param fileChanged whether the file has changed since it was last sent
     * @param translation what a sync sends for the file, where that is not the file itself
     */
    public record Versions(
            @Nullable String base,
            String current,
            boolean fileChanged,
            @Nullable String translation) {}

    /** The file's new text, and the names of any fields that could not be written into it. */
    public record Merged(String text, boolean conflicts, List<String> notWritten) {}

    private PostFileMerge(String text, String path, String location, Versions versions, ZoneId zone) {
        this.text = text;
        this.zone = zone;
        reader = file -> PostFileReader.read(file, path, location, zone);
        own = reader.apply(text);
        sent = versions.translation() == null ? own : reader.apply(versions.translation());
        current = PostFileReader.read(versions.current(), "", zone);
        base = versions.base() == null ? null : PostFileReader.read(versions.base(), "", zone);
        // A file's own syntax differs from the base as an edit would, and so is kept as one is.
        fileChanged = versions.fileChanged() || versions.translation() != null;
        ours = new FrontMatterEditor(text);
        theirs = new FrontMatterEditor(text);
    }

    public static Merged merge(String text, String path, String location, Versions versions, ZoneId zone) {
        PostFileMerge merge = new PostFileMerge(text, path, location, versions, zone);
        merge.listNewImages(versions);
        return merge.run();
    }

    private Merged run() {
        boolean titleIsHeading =
                ours.find("title").isEmpty() && !own.content().stripLeading().equals(body().stripLeading());
        if (!titleIsHeading) {
            merge(PulledField.text(List.of("title"), PostFile::title, true));
        }
        PulledField.all(requireNonNullElse(base, current), current, zone).forEach(this::merge);
        String body = mergedBody(titleIsHeading);
        String merged = LineMerge.markDifferences(ours.header(), theirs.header()) + body;

        PostFile result = reader.apply(ours.header() + body());
        List<String> failed = written.stream()
                .filter(field -> !Objects.equals(
                        valueIn(result, field, current), field.read().apply(current)))
                .map(PulledField::name)
                .toList();
        return new Merged(merged, merged.contains(ConflictMarkers.OURS + "\n"), failed);
    }

    private void merge(PulledField field) {
        Object mine = valueIn(sent, field, base == null ? current : base);
        Object now = field.read().apply(current);
        Object before = base == null || !fileChanged ? mine : field.read().apply(base);
        if (Objects.equals(mine, now) || Objects.equals(before, now)) {
            return;
        }
        field.write().accept(theirs, current);
        if (Objects.equals(mine, before) && (mine == null || knowsWhatTheFileSaid())) {
            field.write().accept(ours, current);
            written.add(field);
        }
    }

    private boolean knowsWhatTheFileSaid() {
        return base != null || !fileChanged;
    }

    /** Where a file leaves an implied field unsaid, the value is that of the post which the file stands for. */
    private static @Nullable Object valueIn(PostFile file, PulledField field, PostFile standsFor) {
        Object said = field.read().apply(file);
        return said == null && field.implied() ? field.read().apply(standsFor) : said;
    }

    /** The reader drops a title heading and leading blank lines from the text. A second merge puts them back. */
    private String mergedBody(boolean titleIsHeading) {
        String now = lineFeeds(current.content());
        String content = mergedContent(now);
        String body = body();
        if (!body.endsWith(own.content())) {
            return retitled(LineMerge.merge(own.content(), body, content));
        }
        String opening = body.substring(0, body.length() - own.content().length());
        opening = titleIsHeading && !opening.endsWith("\n") && !content.isEmpty() ? opening + "\n\n" : opening;
        return (titleIsHeading ? retitled(opening) : opening) + content;
    }

    private String mergedContent(String now) {
        if (base == null && fileChanged) {
            return LineMerge.markDifferences(own.content(), now);
        }
        String before = fileChanged ? lineFeeds(requireNonNull(base).content()) : own.content();
        return sent.equals(own)
                ? LineMerge.merge(before, own.content(), now)
                : LineMerge.mergeIntoUntranslated(before, own.content(), now);
    }

    private String retitled(String markdown) {
        String before = base == null || !fileChanged ? own.title() : base.title();
        Markdown.Title heading = Markdown.firstTitle(markdown).orElse(null);
        if (heading == null
                || Objects.equals(own.title(), current.title())
                || Objects.equals(before, current.title())) {
            return markdown;
        }
        List<String> lines = new ArrayList<>(List.of(markdown.split("\n", -1)));
        List<String> old = lines.subList(heading.fromLine(), heading.toLine());
        String line = "# " + String.valueOf(current.title()).replaceAll("[\\\\`*_<>\\[\\]&#{~]", "\\\\$0");
        String next = isOwnTitle(before) ? line : LineMerge.markDifferences(String.join("\n", old), line);
        old.clear();
        old.add(next);
        return String.join("\n", lines);
    }

    private boolean isOwnTitle(@Nullable String before) {
        return (base != null || !fileChanged) && Objects.equals(own.title(), before);
    }

    /** Images that were added elsewhere have no place that the text names, so the front matter lists their files. */
    private void listNewImages(Versions versions) {
        List<FrontMatterValue> mine = listedImages(text);
        List<FrontMatterValue> before = listedImages(requireNonNullElse(versions.base(), ""));
        List<FrontMatterValue> now = listedImages(versions.current());
        List<FrontMatterValue> all = Stream.concat(
                        mine.stream().filter(image -> holds(now, image) || !holds(before, image)),
                        now.stream().filter(image -> !holds(before, image) && !holds(mine, image)))
                .toList();
        if (!all.equals(mine)) {
            Stream.of(ours, theirs)
                    .forEach(editor -> editor.set(
                            List.of(PostFileReader.IMAGES_KEY),
                            all.isEmpty() ? null : new FrontMatterValue.Items(all)));
        }
    }

    private static boolean holds(List<FrontMatterValue> images, FrontMatterValue image) {
        Function<FrontMatterValue, Optional<String>> reference =
                value -> new FrontMatterKey(new FrontMatterValue.Entry(PostFileReader.IMAGES_KEY, value, 0)).text("as");
        return images.stream().map(reference).anyMatch(reference.apply(image)::equals);
    }

    private static List<FrontMatterValue> listedImages(String file) {
        return FrontMatter.read(file).take(PostFileReader.IMAGES_KEY).stream()
                .flatMap(FrontMatterKey::items)
                .map(key -> key.entry().value())
                .toList();
    }

    private String body() {
        return text.substring(FrontMatter.endIn(text));
    }

    private static String lineFeeds(String markdown) {
        return markdown.replace("\r\n", "\n");
    }
}
