package org.devlog.siteimport.export.wordpress;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.OldSiteKeys;
import org.devlog.domain.post.Tag;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.export.BlogExport;
import org.devlog.siteimport.export.ExportedPost;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SlashPaths;
import org.jsoup.Jsoup;

/** A WordPress export, in the format WXR. It is read twice, since a post may name an attachment that comes after it. */
public final class WordPressExport implements BlogExport {
    private static final Set<String> IMPORTED_TYPES = Set.of("post", "page");

    private static final Set<String> DISCARDED_STATUSES = Set.of("trash", "auto-draft");

    private static final Set<String> PUBLIC_STATUSES = Set.of("publish", "future");

    private static final Set<String> TAG_TAXONOMIES = Set.of("category", "post_tag", "tag");

    private static final Map<String, String> PAGES_BY_TAXONOMY = Map.of("category", "/category/", "post_tag", "/tag/");

    private static final int MAX_OLD_SLUGS = 20;

    private static final int MAX_OFFSET_MINUTES = 14 * 60;

    /** Matches "https://example.com" in "https://example.com/2020/cats/". */
    private static final Pattern ORIGIN = Pattern.compile("^https?://[^/]*");

    /** Matches "cats" in "/2020/cats/". */
    private static final Pattern LAST_SEGMENT = Pattern.compile("(?<![^/])[^/]++(?=/?$)");

    private final Path file;
    private final Map<String, String> channel;
    private final Uploads uploads = new Uploads();
    private final Map<String, Integer> leftOut = new TreeMap<>();
    private final OldSite site;

    public WordPressExport(Path file) throws IOException {
        this.file = file;
        channel = WxrItems.read(file, item -> {
            if (item.get("wp:post_type").equals("attachment")) {
                uploads.add(item);
            }
        });
        if (!channel.containsKey("wp:wxr_version")) {
            throw new Failure.Unreadable(file + " is XML, but no WordPress export. Make one under Tools, Export.");
        }
        site = OldSite.at(channel.getOrDefault("link", "").strip(), List.of(), Fields.NONE);
        uploads.addHostOf(site.origin());
    }

    @Override
    public String description() {
        return "a WordPress export";
    }

    @Override
    public Fields site() {
        return Fields.NONE
                .withTextIfMissing("title", blogField("title"))
                .withTextIfMissing("description", blogField("description"))
                .withTextIfMissing("language", blogField("language"))
                .with("old_url", site.origin());
    }

    @Override
    public Map<String, Integer> leftOut() {
        return leftOut;
    }

    @Override
    public void readPosts(Receiver receiver) throws IOException {
        WxrItems.read(file, item -> {
            if (item.comments() > 0) {
                leftOut.merge("comments", item.comments(), Integer::sum);
            }
            String type = item.get("wp:post_type");
            if (type.equals("attachment")) {
                return;
            }
            if (!IMPORTED_TYPES.contains(type)) {
                leftOut.merge("items of the type " + Text.shorten(type, 40), 1, Integer::sum);
            } else if (DISCARDED_STATUSES.contains(item.get("wp:status"))) {
                leftOut.merge("posts in the trash", 1, Integer::sum);
            } else {
                receiver.accept(postOf(item));
            }
        });
    }

    @Override
    public Optional<String> uploadAt(String address) {
        return uploads.pathIn(address);
    }

    private ExportedPost postOf(WxrItems.Item item) {
        boolean page = item.get("wp:post_type").equals("page");
        Fields keys = frontMatterOf(item, page);
        String slug = SitePath.decode(item.get("wp:post_name"));
        String name = slug.isEmpty() ? keys.text("title").orElseThrow() : slug;
        WordPressHtml html = new WordPressHtml(item.get("wp:post_id"), uploads);
        String markdown = html.toMarkdown(item.get("content:encoded"));
        return new ExportedPost(name, page, keys, markdown, html.warnings());
    }

    private Fields frontMatterOf(WxrItems.Item item, boolean page) {
        String title = plainText(item.get("title"))
                .map(text -> Text.shorten(text, Details.TITLE_LIMIT))
                .orElse("Untitled");
        Fields keys = Fields.NONE.with("title", title).withTextIfMissing("date", dateOf(item, "wp:post_date"));
        // A password is only a reason to hide the post, and is never copied.
        if (!PUBLIC_STATUSES.contains(item.get("wp:status"))
                || !item.get("wp:post_password").isEmpty()) {
            keys = keys.with("draft", true);
        }
        keys = keys.withTextIfMissing("updated", dateOf(item, "wp:post_modified"))
                .withTextIfMissing("excerpt", plainText(item.get("excerpt:encoded")));
        Optional<Uploads.Upload> cover = uploads.withId(item.meta().getOrDefault("_thumbnail_id", ""));
        keys = withTerms(keys, item)
                .withTextIfMissing("cover", cover.map(Uploads.Upload::url))
                .withTextIfMissing("cover_alt", cover.map(Uploads.Upload::alt).filter(alt -> !alt.isBlank()))
                .with("aliases", addressesOf(item))
                .with(OldSiteKeys.WORDPRESS_ID, item.get("wp:post_id"));
        String guid = item.get("guid");
        return page || guid.isEmpty() ? keys : keys.withTextIfMissing(OldSiteKeys.FEED_ID, Optional.of(guid));
    }

    /**
     * Turns categories and tags into tags. Those beyond the limit for one post are kept under "more_tags". If a term
     * gets a different slug in Devlog, the address of its old page is kept too.
     */
    private static Fields withTerms(Fields keys, WxrItems.Item item) {
        List<String> tags = item.terms().stream()
                .filter(term ->
                        TAG_TAXONOMIES.contains(term.taxonomy()) && !term.slug().equals("uncategorized"))
                .map(term -> Text.shorten(nameOf(term).replace(",", ""), Tag.NAME_LIMIT))
                .distinct()
                .toList();
        List<String> movedPages = item.terms().stream()
                .filter(term -> PAGES_BY_TAXONOMY.containsKey(term.taxonomy()) && getsAnotherSlug(term))
                .map(term -> PAGES_BY_TAXONOMY.get(term.taxonomy()) + term.slug())
                .limit(Tag.LIMIT_PER_POST)
                .toList();
        return keys.with(OldSiteKeys.LISTED_AT, movedPages)
                .with("tags", tags.stream().limit(Tag.LIMIT_PER_POST).toList())
                .with("more_tags", tags.stream().skip(Tag.LIMIT_PER_POST).toList());
    }

    private static boolean getsAnotherSlug(WxrItems.Term term) {
        String oldSlug = Tag.named(SitePath.decode(term.slug())).slug();
        return !oldSlug.equals(Tag.named(nameOf(term)).slug());
    }

    private static String nameOf(WxrItems.Term term) {
        return plainText(term.name()).orElse("");
    }

    /**
     * Returns the post's path, and the same path with each of its earlier slugs. An address such as "/?p=7" has none.
     */
    private static List<String> addressesOf(WxrItems.Item item) {
        String path = ORIGIN.matcher(item.get("link")).replaceFirst("");
        if (path.contains("?") || SlashPaths.join(path).isEmpty()) {
            return List.of();
        }
        Stream<String> earlierPaths = item.meta()
                .getOrDefault("_wp_old_slug", "")
                .lines()
                .filter(slug -> !slug.isBlank())
                .limit(MAX_OLD_SLUGS)
                .map(slug -> LAST_SEGMENT.matcher(path).replaceFirst(Matcher.quoteReplacement(slug.strip())));
        return Stream.concat(Stream.of(path), earlierPaths).toList();
    }

    /**
     * WordPress keeps each time twice, as local time and as UTC, so their difference is the blog's offset. A draft has
     * only the local time.
     */
    private static Optional<String> dateOf(WxrItems.Item item, String field) {
        ZonedDateTime local = Permalinks.parseDate(Optional.of(item.get(field)), ZoneOffset.UTC)
                .orElse(null);
        Optional<ZonedDateTime> utc = Permalinks.parseDate(Optional.of(item.get(field + "_gmt")), ZoneOffset.UTC);
        if (local == null) {
            return Optional.empty();
        }
        if (utc.isPresent()) {
            long offsetMinutes = Duration.between(utc.get(), local).toMinutes();
            if (Math.abs(offsetMinutes) <= MAX_OFFSET_MINUTES) {
                ZoneOffset offset = ZoneOffset.ofTotalSeconds((int) (offsetMinutes * 60));
                return Optional.of(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(local.withZoneSameLocal(offset)));
            }
        }
        return Optional.of(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(local));
    }

    private Optional<String> blogField(String name) {
        return plainText(channel.getOrDefault(name, ""));
    }

    private static Optional<String> plainText(String html) {
        String text = Jsoup.parse(html).text();
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }
}
