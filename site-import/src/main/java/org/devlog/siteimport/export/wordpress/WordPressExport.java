package org.devlog.siteimport.export.wordpress;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Permalinks;
import org.jsoup.Jsoup;

/** A WordPress export, in the format WXR. It is read twice, since a post may name an attachment that comes after it. */
public final class WordPressExport implements BlogExport {
    private static final Pattern UPLOAD =
            Pattern.compile("(?:(?:https?:)?//(?:i\\d\\.wp\\.com/)?([^/]+))?(/[^?#]*\\.\\w{2,5})(?:[?#].*)?");

    private final Path file;
    private final Map<String, String> channel;
    private final Map<String, WordPressHtml.Attached> attachments = new LinkedHashMap<>();
    private final Map<String, String> filesByPage = new HashMap<>();
    private final Set<String> uploadHosts = new HashSet<>();
    private final Map<String, Integer> leftOut = new TreeMap<>();
    private final OldSite site;

    public WordPressExport(Path file) throws IOException {
        this.file = file;
        channel = WxrItems.read(file, item -> {
            if (item.get("wp:post_type").equals("attachment")) {
                attachments.put(
                        item.get("wp:post_id"),
                        new WordPressHtml.Attached(
                                item.get("wp:attachment_url"),
                                item.meta().getOrDefault("_wp_attachment_image_alt", ""),
                                item.get("excerpt:encoded"),
                                item.get("wp:post_parent")));
                filesByPage.put(item.get("link").replaceFirst("/$", ""), item.get("wp:attachment_url"));
                uploadHosts.add(hostOf(item.get("wp:attachment_url")));
            }
        });
        if (!channel.containsKey("wp:wxr_version")) {
            throw new Failure.Unreadable(file + " is XML, but no WordPress export. Make one under Tools, Export.");
        }
        site = OldSite.at(channel.getOrDefault("link", "").strip(), List.of(), Fields.NONE);
        uploadHosts.add(hostOf(site.origin()));
    }

    @Override
    public String description() {
        return "a WordPress export";
    }

    @Override
    public Fields site() {
        return Fields.NONE
                .orElse("title", said("title"))
                .orElse("description", said("description"))
                .orElse("language", said("language"))
                .with("old_url", site.origin());
    }

    @Override
    public Map<String, Integer> leftOut() {
        return leftOut;
    }

    @Override
    public void readPosts(Receiver receiver) throws IOException {
        WxrItems.read(file, item -> {
            String type = item.get("wp:post_type");
            if (item.comments() > 0) {
                leftOut.merge("comments", item.comments(), Integer::sum);
            }
            if (type.matches("post|page") && !item.get("wp:status").matches("trash|auto-draft")) {
                receiver.accept(postOf(item));
            } else if (!type.equals("attachment")) {
                leftOut.merge(
                        type.matches("post|page")
                                ? "posts in the trash"
                                : "items of the type " + Text.shorten(type, 40),
                        1,
                        Integer::sum);
            }
        });
    }

    @Override
    public Optional<String> uploadAt(String address) {
        Matcher upload = UPLOAD.matcher(address);
        boolean own = upload.matches() && (upload.group(1) == null || uploadHosts.contains(hostOf(upload.group(1))));
        return own && upload.group(2).matches(".*/(?:uploads|files)/.*|/\\d{4}/\\d\\d/[^/]*(?<!\\.html)")
                ? Optional.of(upload.group(2))
                : Optional.empty();
    }

    private ExportedPost postOf(WxrItems.Item item) {
        boolean page = item.get("wp:post_type").equals("page");
        String title = plain(item.get("title"));
        String name = SitePath.decode(item.get("wp:post_name"));
        // A password is only a reason to hide the post, and is never copied.
        boolean shown = item.get("wp:status").matches("publish|future")
                && item.get("wp:post_password").isEmpty();
        Fields keys = Fields.NONE
                .with("title", title.isEmpty() ? "Untitled" : Text.shorten(title, Details.TITLE_LIMIT))
                .orElse("date", dateOf(item, "wp:post_date"));
        keys = shown ? keys : keys.with("draft", true);
        keys = keys.orElse("updated", dateOf(item, "wp:post_modified"))
                .orElse(
                        "excerpt",
                        Optional.of(plain(item.get("excerpt:encoded"))).filter(text -> !text.isEmpty()));
        Optional<WordPressHtml.Attached> cover =
                Optional.ofNullable(attachments.get(item.meta().getOrDefault("_thumbnail_id", "")));
        keys = withTerms(keys, item)
                .orElse("cover", cover.map(WordPressHtml.Attached::url))
                .orElse("cover_alt", cover.map(WordPressHtml.Attached::alt).filter(alt -> !alt.isBlank()))
                .with("aliases", addressesOf(item))
                .with(OldSiteKeys.WORDPRESS_ID, item.get("wp:post_id"))
                .orElse(OldSiteKeys.FEED_ID, Optional.of(item.get("guid")).filter(id -> !page && !id.isEmpty()));
        WordPressHtml html = new WordPressHtml(item.get("wp:post_id"), attachments, filesByPage);
        String markdown = html.toMarkdown(item.get("content:encoded"));
        return new ExportedPost(
                name.isEmpty() ? keys.text("title").orElseThrow() : name, page, keys, markdown, html.warnings());
    }

    /** The terms past the limit of a post's tags are kept under a key of their own. One whose slug is not its name's says where it was. */
    private static Fields withTerms(Fields keys, WxrItems.Item item) {
        List<String> tags = item.terms().stream()
                .filter(term -> term.taxonomy().matches("category|post_tag|tag")
                        && !term.slug().equals("uncategorized"))
                .map(term -> Text.shorten(plain(term.name()).replace(",", ""), Tag.NAME_LIMIT))
                .distinct()
                .toList();
        List<String> renamed = item.terms().stream()
                .filter(term -> term.taxonomy().matches("category|post_tag")
                        && !Tag.named(SitePath.decode(term.slug()))
                                .slug()
                                .equals(Tag.named(plain(term.name())).slug()))
                .map(term -> (term.taxonomy().equals("category") ? "/category/" : "/tag/") + term.slug())
                .limit(Tag.MOST_ON_A_POST)
                .toList();
        return keys.with(OldSiteKeys.LISTED_AT, renamed)
                .with("tags", tags.stream().limit(Tag.MOST_ON_A_POST).toList())
                .with("more_tags", tags.stream().skip(Tag.MOST_ON_A_POST).toList());
    }

    private List<String> addressesOf(WxrItems.Item item) {
        String path = item.get("link").replaceFirst("^https?://[^/]*", "");
        return path.contains("?") || Paths.join(path).isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of(path),
                                item.meta()
                                        .getOrDefault("_wp_old_slug", "")
                                        .lines()
                                        .filter(slug -> !slug.isBlank())
                                        .limit(20)
                                        .map(slug -> path.replaceFirst(
                                                "[^/]+(?=/?$)", Matcher.quoteReplacement(slug.strip()))))
                        .toList();
    }

    /** The two times that WordPress keeps give the blog's offset. A draft has only the local one. */
    private static Optional<String> dateOf(WxrItems.Item item, String field) {
        Optional<ZonedDateTime> local = Permalinks.date(Optional.of(item.get(field)), ZoneOffset.UTC);
        Optional<ZonedDateTime> utc = Permalinks.date(Optional.of(item.get(field + "_gmt")), ZoneOffset.UTC);
        return local.map(time -> utc.map(
                        moment -> Duration.between(moment, time).toMinutes())
                .filter(minutes -> Math.abs(minutes) <= 14 * 60)
                .map(minutes -> DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                        time.withZoneSameLocal(ZoneOffset.ofTotalSeconds((int) (minutes * 60)))))
                .orElseGet(() -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time)));
    }

    private Optional<String> said(String name) {
        return Optional.of(plain(channel.getOrDefault(name, ""))).filter(text -> !text.isEmpty());
    }

    private static String plain(String html) {
        return Jsoup.parse(html).text();
    }

    private static String hostOf(String url) {
        return Paths.firstPart(url.replaceFirst("^(?:https?:)?//", ""))
                .replaceFirst("^www\\.", "")
                .replace(".files.wordpress.com", ".wordpress.com");
    }
}
