package org.devlog.format.merge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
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
 * Brings an edit that was made on the server into a post's file. It compares three versions: the file, the current
 * post, and the base. The base is the post as it was when the file was last sent. Only the differences between the base
 * and the current post are written to the file.
 */
public final class PostFileMerge {
    /** Matches a character that needs a backslash in a Markdown heading, such as {@code *} or {@code [}. */
    private static final Pattern MARKDOWN_SYMBOL = Pattern.compile("[\\\\`*_<>\\[\\]&#{~]");

    private final String text;
    private final Function<String, PostFile> reader;
    private final ZoneId zone;

    /** What the file says. */
    private final PostFile local;

    /**
     * What a sync sends for the file. For a generator's file that is its translation, and otherwise the file itself.
     */
    private final PostFile sent;

    private final PostFile current;
    private final @Nullable PostFile base;
    private final boolean fileChanged;

    /**
     * Two copies of the file's front matter. Both get every change that merges cleanly, and only {@code theirs} gets
     * the changes that conflict. The lines that differ in the end are marked as conflicts.
     */
    private final FrontMatterEditor ours;

    private final FrontMatterEditor theirs;
    private final List<PulledField> writtenFields = new ArrayList<>();

    /**
     * The versions of a post, each as the text of a file that the server wrote.
     *
     * @param base null when the post never came from this file
     * @param fileChanged whether the file has changed since it was last sent
     * @param translation what a sync sends for the file, or null if it sends the file itself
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
        local = reader.apply(text);
        sent = versions.translation() == null ? local : reader.apply(versions.translation());
        current = PostFileReader.read(versions.current(), "", zone);
        base = versions.base() == null ? null : PostFileReader.read(versions.base(), "", zone);
        // A generator's syntax makes the file differ from the base. Treat that as a local edit, so that it is kept.
        fileChanged = versions.fileChanged() || versions.translation() != null;
        ours = new FrontMatterEditor(text);
        theirs = new FrontMatterEditor(text);
    }

    public static Merged merge(String text, String path, String location, Versions versions, ZoneId zone) {
        PostFileMerge merge = new PostFileMerge(text, path, location, versions, zone);
        merge.mergeImageList(versions);
        return merge.run();
    }

    private Merged run() {
        boolean titleIsHeading =
                ours.find("title").isEmpty() && !local.content().stripLeading().equals(body().stripLeading());
        if (!titleIsHeading) {
            merge(PulledField.text(List.of("title"), PostFile::title, true));
        }
        PulledField.all(requireNonNullElse(base, current), current, zone).forEach(this::merge);
        String body = mergedBody(titleIsHeading);
        String merged = LineMerge.markDifferences(ours.header(), theirs.header()) + body;

        PostFile result = reader.apply(ours.header() + body());
        List<String> notWritten = writtenFields.stream()
                .filter(field -> !Objects.equals(valueIn(result, field, current), field.valueIn(current)))
                .map(PulledField::name)
                .toList();
        return new Merged(merged, merged.contains(ConflictMarkers.OURS + "\n"), notWritten);
    }

    private void merge(PulledField field) {
        Object fileValue = valueIn(sent, field, requireNonNullElse(base, current));
        Object currentValue = field.valueIn(current);
        Object baseValue = base == null || !fileChanged ? fileValue : field.valueIn(base);
        if (Objects.equals(fileValue, currentValue) || Objects.equals(baseValue, currentValue)) {
            return;
        }
        field.write().accept(theirs, current);
        if (Objects.equals(fileValue, baseValue) && (fileValue == null || isBaseKnown())) {
            field.write().accept(ours, current);
            writtenFields.add(field);
        }
    }

    /** A file that has not changed since it was sent is its own base. */
    private boolean isBaseKnown() {
        return base != null || !fileChanged;
    }

    /** Reads a field of a file. If the file leaves out a field that every post has, reads it from {@code post}. */
    private static @Nullable Object valueIn(PostFile file, PulledField field, PostFile post) {
        Object value = field.valueIn(file);
        return value == null && field.alwaysHasValue() ? field.valueIn(post) : value;
    }

    /**
     * Reading a file removes its title heading and its leading blank lines from the content. This method merges the
     * content, and then puts those parts back.
     */
    private String mergedBody(boolean titleIsHeading) {
        String currentContent = withLineFeeds(current.content());
        String content = mergedContent(currentContent);
        String body = body();
        if (!body.endsWith(local.content())) {
            return withMergedTitle(LineMerge.merge(local.content(), body, content));
        }
        String prefix = body.substring(0, body.length() - local.content().length());
        if (titleIsHeading && !prefix.endsWith("\n") && !content.isEmpty()) {
            prefix += "\n\n";
        }
        return (titleIsHeading ? withMergedTitle(prefix) : prefix) + content;
    }

    private String mergedContent(String currentContent) {
        if (base == null && fileChanged) {
            return LineMerge.markDifferences(local.content(), currentContent);
        }
        String baseContent = fileChanged ? withLineFeeds(requireNonNull(base).content()) : local.content();
        return sent.equals(local)
                ? LineMerge.merge(baseContent, local.content(), currentContent)
                : LineMerge.mergeIntoUntranslated(baseContent, local.content(), currentContent);
    }

    /** Writes the current title into the title heading, if the title was changed on the server. */
    private String withMergedTitle(String markdown) {
        String baseTitle = base == null || !fileChanged ? local.title() : base.title();
        Markdown.Title heading = Markdown.firstTitle(markdown).orElse(null);
        if (heading == null
                || Objects.equals(local.title(), current.title())
                || Objects.equals(baseTitle, current.title())) {
            return markdown;
        }
        List<String> lines = new ArrayList<>(List.of(markdown.split("\n", -1)));
        List<String> oldHeading = lines.subList(heading.fromLine(), heading.toLine());
        String newHeading =
                "# " + MARKDOWN_SYMBOL.matcher(String.valueOf(current.title())).replaceAll("\\\\$0");
        boolean unchangedInFile = isBaseKnown() && Objects.equals(local.title(), baseTitle);
        String replacement =
                unchangedInFile ? newHeading : LineMerge.markDifferences(String.join("\n", oldHeading), newHeading);
        oldHeading.clear();
        oldHeading.add(replacement);
        return String.join("\n", lines);
    }

    /**
     * Merges the list of images in the front matter. An image that was added on the server is listed there, because the
     * text does not say where its file is.
     */
    private void mergeImageList(Versions versions) {
        List<FrontMatterValue> inFile = listedImages(text);
        List<FrontMatterValue> inBase = listedImages(requireNonNullElse(versions.base(), ""));
        List<FrontMatterValue> inCurrent = listedImages(versions.current());
        Stream<FrontMatterValue> kept =
                inFile.stream().filter(image -> containsImage(inCurrent, image) || !containsImage(inBase, image));
        Stream<FrontMatterValue> added =
                inCurrent.stream().filter(image -> !containsImage(inBase, image) && !containsImage(inFile, image));
        List<FrontMatterValue> merged = Stream.concat(kept, added).toList();
        if (!merged.equals(inFile)) {
            FrontMatterValue value = merged.isEmpty() ? null : new FrontMatterValue.Items(merged);
            ours.set(List.of(PostFileReader.IMAGES_KEY), value);
            theirs.set(List.of(PostFileReader.IMAGES_KEY), value);
        }
    }

    private static boolean containsImage(List<FrontMatterValue> images, FrontMatterValue image) {
        Optional<String> reference = referenceOf(image);
        return images.stream().map(PostFileMerge::referenceOf).anyMatch(reference::equals);
    }

    private static Optional<String> referenceOf(FrontMatterValue image) {
        return new FrontMatterKey(new FrontMatterValue.Entry(PostFileReader.IMAGES_KEY, image, 0)).text("as");
    }

    private static List<FrontMatterValue> listedImages(String file) {
        return FrontMatter.read(file).take(PostFileReader.IMAGES_KEY).stream()
                .flatMap(FrontMatterKey::items)
                .map(key -> key.entry().value())
                .toList();
    }

    private String body() {
        return text.substring(FrontMatter.bodyStartIn(text));
    }

    private static String withLineFeeds(String markdown) {
        return markdown.replace("\r\n", "\n");
    }
}
