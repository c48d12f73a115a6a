package org.devlog.format.postfile;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterKey;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.text.TextDecoding;
import org.jspecify.annotations.Nullable;

/** Reads a Markdown file with YAML, TOML or JSON front matter, or none, as Jekyll, Hugo and Zola write them. */
public final class PostFileReader {
    /** Export writes this key for images that cannot be saved at the path that the text gives. */
    public static final String IMAGES_KEY = "devlog_images";

    /** Export writes this key if reading would otherwise change the body's line ends or its leading blank lines. */
    static final String VERBATIM_KEY = "devlog_body";

    public static final List<String> EXCERPT_KEYS = List.of("excerpt", "description", "summary");
    public static final List<String> TAG_KEYS =
            List.of("tags", "tag", "categories", "category", "taxonomies.tags", "taxonomies.categories");
    public static final List<String> SERIES_KEYS = List.of("series", "taxonomies.series");
    public static final List<String> POSITION_KEYS = List.of("series_position", "series_order", "series_weight");
    public static final List<String> ALIAS_KEYS =
            List.of("path", "permalink", "url", "aliases", "alias", "redirect_from");
    public static final List<String> DATE_KEYS = List.of("published_at", "publishdate", "pubdate", "date");

    /** Matches any number of lines that are empty or hold only spaces and tabs. */
    private static final Pattern BLANK_LINES = Pattern.compile("^(?:[ \\t]*+\\n)*+");

    private PostFileReader() {}

    /** Reads a file that is in no folder. */
    public static PostFile read(String text, String path, ZoneId zone) {
        return read(text, path, path, zone);
    }

    /**
     * Reads a whole file.
     *
     * @param text as {@link TextDecoding} gives it
     * @param path the file's path inside the folder that was named
     * @param location the file's whole path
     * @param zone for dates that name no zone
     * @throws Failure.Unreadable with the line and the cause
     */
    public static PostFile read(String text, String path, String location, ZoneId zone) {
        FrontMatter keys = FrontMatter.read(text);
        DraftHints.Verdict verdict = DraftHints.judge(text, keys, path, location);
        Post.EXPIRY_KEYS.forEach(name -> keys.convertDateToUtc(name, zone));
        keys.flattenTaxonomies();
        keys.take(IMAGES_KEY);
        Optional<String> title = keys.take("title").flatMap(FrontMatterKey::text);
        Body body = readBody(text, keys, title.isEmpty(), !location.isEmpty());
        List<String> aliases =
                keys.takeAll(ALIAS_KEYS).stream().flatMap(FrontMatterKey::texts).toList();
        List<FrontMatterKey> tags = keys.takeAll(TAG_KEYS);
        FileDate date = FileDate.read(keys, location, aliases, zone);
        return new PostFile(
                title.orElse(body.title()),
                takeText(keys, List.of("slug")),
                takeText(keys, List.of("subtitle")),
                takeText(keys, EXCERPT_KEYS),
                takeText(keys, List.of("preview")),
                tags.isEmpty()
                        ? null
                        : Tag.parse(tags.stream().flatMap(FrontMatterKey::texts).collect(Collectors.joining(","))),
                verdict.published(),
                date.moment(),
                keys.take(SERIES_KEYS).flatMap(key -> key.texts().findFirst()).orElse(null),
                keys.take(POSITION_KEYS).flatMap(FrontMatterKey::number).orElse(null),
                aliases,
                keys.remainingYaml(),
                body.content(),
                body.firstLine(),
                verdict.unclear(),
                Stream.concat(verdict.warnings().stream(), date.warnings().stream())
                        .toList());
    }

    private record Body(@Nullable String title, String content, int firstLine) {}

    /**
     * Reads the body. If the front matter has no title, the first level-one heading becomes the title and is removed
     * from the body. A file that has a name can take its title from that name, so its heading counts only if no words
     * come before it.
     */
    private static Body readBody(String text, FrontMatter keys, boolean needsTitle, boolean hasFileName) {
        Optional<FrontMatterKey> verbatim = keys.take(VERBATIM_KEY);
        if (verbatim.isPresent()) {
            String body = text.substring(keys.bodyStart());
            boolean crlf = verbatim.get().text().equals(Optional.of("crlf"));
            return new Body(
                    null, crlf ? body.replace("\n", "\r\n") : body, TextDecoding.lineAt(text, keys.bodyStart()));
        }
        int start = afterBlankLines(text, keys.bodyStart());
        String content = text.substring(start);
        Body wholeBody = new Body(null, content, TextDecoding.lineAt(text, start));
        Markdown.Title title = needsTitle ? Markdown.firstTitle(content).orElse(null) : null;
        if (title == null) {
            return wholeBody;
        }
        String beforeTitle = content.substring(0, startOfLine(content, title.fromLine()));
        if (hasFileName && !Markdown.outlineOfStored(beforeTitle).opening().isBlank()) {
            return wholeBody;
        }
        int afterTitle = afterBlankLines(content, startOfLine(content, title.toLine()));
        // Choose the first line so that the lines after the title keep their numbers.
        int linesBeforeTitle = TextDecoding.lineAt(beforeTitle, beforeTitle.length()) - 1;
        int firstLine = TextDecoding.lineAt(text, start + afterTitle) - linesBeforeTitle;
        return new Body(title.text(), beforeTitle + content.substring(afterTitle), firstLine);
    }

    private static int afterBlankLines(String text, int from) {
        Matcher blank = BLANK_LINES.matcher(text).region(from, text.length());
        return blank.lookingAt() ? blank.end() : from;
    }

    private static int startOfLine(String text, int line) {
        int index = 0;
        for (int i = 0; i < line; i++) {
            index = text.indexOf('\n', index) + 1;
            if (index == 0) {
                return text.length();
            }
        }
        return index;
    }

    private static @Nullable String takeText(FrontMatter keys, List<String> names) {
        return keys.take(names).flatMap(FrontMatterKey::text).orElse(null);
    }
}
