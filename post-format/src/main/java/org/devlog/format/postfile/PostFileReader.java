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
import org.devlog.format.drafts.BareHeader;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterKey;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.text.TextDecoding;
import org.jspecify.annotations.Nullable;

/** Reads a Markdown file with YAML, TOML or JSON front matter, or none, as Jekyll, Hugo and Zola write them. */
public final class PostFileReader {
    /** Export writes this key for images that cannot lie where the text says. */
    public static final String IMAGES_KEY = "devlog_images";

    /** Export writes this key for a body that reading would otherwise tidy, so that it comes back exactly. */
    static final String VERBATIM_KEY = "devlog_body";

    public static final List<String> EXCERPT_KEYS = List.of("excerpt", "description", "summary");
    public static final List<String> TAG_KEYS =
            List.of("tags", "tag", "categories", "category", "taxonomies.tags", "taxonomies.categories");
    public static final List<String> SERIES_KEYS = List.of("series", "taxonomies.series");
    public static final List<String> POSITION_KEYS = List.of("series_position", "series_order", "series_weight");
    public static final List<String> ALIAS_KEYS =
            List.of("path", "permalink", "url", "aliases", "alias", "redirect_from");
    public static final List<String> DATE_KEYS = List.of("published_at", "publishdate", "pubdate", "date");

    private static final Pattern BLANK_LINES = Pattern.compile("(?:[ \\t]*+\\n)*+");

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
        DraftHints.Verdict audience = (keys.end() == 0
                        ? BareHeader.verdictOn(text)
                        : Optional.<DraftHints.Verdict>empty())
                .orElseGet(() -> DraftHints.read(keys, path, location));
        Post.EXPIRY_KEYS.forEach(name -> keys.fixZone(name, zone));
        keys.lift("taxonomies", "tags", "categories", "series");
        keys.take(IMAGES_KEY);
        Optional<String> title = keys.take("title").flatMap(FrontMatterKey::text);
        Prose prose = prose(text, keys, title.isEmpty(), !location.isEmpty());
        List<String> aliases =
                keys.takeAll(ALIAS_KEYS).flatMap(FrontMatterKey::texts).toList();
        List<FrontMatterKey> tags = keys.takeAll(TAG_KEYS).toList();
        FileDate date = FileDate.read(keys, location, aliases, zone);
        return new PostFile(
                title.orElse(prose.title()),
                text(keys, List.of("slug")),
                text(keys, List.of("subtitle")),
                text(keys, EXCERPT_KEYS),
                text(keys, List.of("preview")),
                tags.isEmpty()
                        ? null
                        : Tag.parse(tags.stream().flatMap(FrontMatterKey::texts).collect(Collectors.joining(","))),
                audience.published(),
                date.moment(),
                keys.take(SERIES_KEYS).flatMap(key -> key.texts().findFirst()).orElse(null),
                keys.take(POSITION_KEYS).flatMap(FrontMatterKey::number).orElse(null),
                aliases,
                keys.rest(),
                prose.content(),
                prose.firstLine(),
                audience.unclear(),
                Stream.concat(audience.warnings().stream(), date.warnings().stream())
                        .toList());
    }

    private record Prose(@Nullable String title, String content, int firstLine) {}

    /** In a file that has a name to go by, a heading is the title only if no words come before it. */
    private static Prose prose(String text, FrontMatter keys, boolean needsTitle, boolean named) {
        Optional<FrontMatterKey> verbatim = keys.take(VERBATIM_KEY);
        if (verbatim.isPresent()) {
            String body = text.substring(keys.end());
            return new Prose(
                    null,
                    verbatim.get().text().equals(Optional.of("crlf")) ? body.replace("\n", "\r\n") : body,
                    TextDecoding.lineAt(text, keys.end()));
        }
        int start = afterBlankLines(text, keys.end());
        String content = text.substring(start);
        Markdown.Title title = needsTitle ? Markdown.firstTitle(content).orElse(null) : null;
        String before = title == null ? "" : content.substring(0, startOfLine(content, title.fromLine()));
        if (title == null
                || (named && !Markdown.outlineOfStored(before).opening().isBlank())) {
            return new Prose(null, content, TextDecoding.lineAt(text, start));
        }
        int after = afterBlankLines(content, startOfLine(content, title.toLine()));
        int firstLine = TextDecoding.lineAt(text, start + after) - TextDecoding.lineAt(before, before.length()) + 1;
        return new Prose(title.text(), before + content.substring(after), firstLine);
    }

    private static int afterBlankLines(String text, int from) {
        Matcher blank = BLANK_LINES.matcher(text).region(from, text.length());
        return blank.lookingAt() ? blank.end() : from;
    }

    private static int startOfLine(String text, int line) {
        int at = 0;
        for (int i = 0; i < line; i++) {
            at = text.indexOf('\n', at) + 1;
            if (at == 0) {
                return text.length();
            }
        }
        return at;
    }

    private static @Nullable String text(FrontMatter keys, List<String> names) {
        return keys.take(names).flatMap(FrontMatterKey::text).orElse(null);
    }
}
