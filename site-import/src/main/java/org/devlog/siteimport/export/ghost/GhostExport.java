package org.devlog.siteimport.export.ghost;

import static org.devlog.siteimport.export.ghost.GhostTables.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.OldSiteKeys;
import org.devlog.domain.post.Tag;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.export.BlogExport;
import org.devlog.siteimport.export.ExportedPost;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Permalinks;

/** A Ghost export, of any version. It is read twice, since the tags come after their posts. */
public final class GhostExport implements BlogExport {
    private static final Set<String> SETTINGS_TO_READ = Set.of(
            "title",
            "description",
            "locale",
            "lang",
            "default_locale",
            "defaultLang",
            "timezone",
            "activeTimezone",
            "active_timezone",
            "permalinks",
            "is_private",
            "isPrivate");

    /** Captures "/content/images/a.png" in "https://example.com/blog/content/images/a.png?v=1". */
    private static final Pattern UPLOAD =
            Pattern.compile("(?:https?://[^/]+)?(?:/[^/]+)??(/content/(?:images|media|files)/[^?#]+).*");

    /** Matches an id of Ghost's first versions, such as "12", and a missing id. */
    private static final Pattern NUMERIC_ID = Pattern.compile("\\d{0,12}");

    private static final Set<String> PUBLIC_STATUSES = Set.of("published", "scheduled");

    private final Path file;
    private final Map<String, String> settings = new HashMap<>();
    private final Map<String, GhostTag> tags = new HashMap<>();
    private final Map<String, List<JsonNode>> tagsByPost = new HashMap<>();
    private final Map<String, JsonNode> metaByPost = new HashMap<>();

    private final Set<String> usedFeedIds = new HashSet<>();

    private record GhostTag(String name, String slug) {}

    public GhostExport(Path file) throws IOException {
        this.file = file;
        if (!GhostTables.read(file, Set.of("posts", "settings", "tags", "posts_tags", "posts_meta"), this::remember)) {
            throw new Failure.Unreadable(file + " is JSON, but no Ghost export. Make one under Settings, Export.");
        }
    }

    @Override
    public String description() {
        return "a Ghost export";
    }

    @Override
    public Fields site() {
        return Fields.NONE
                .withTextIfMissing("title", setting("title"))
                .withTextIfMissing("description", setting("description"))
                .withTextIfMissing(
                        "language",
                        setting("locale", "lang", "default_locale", "defaultLang")
                                .map(code -> code.replace('_', '-')))
                .withTextIfMissing("timezone", setting("timezone", "active_timezone", "activeTimezone"));
    }

    @Override
    public Map<String, Integer> leftOut() {
        return Map.of();
    }

    @Override
    public List<String> warnings() {
        return isBehindPassword() ? List.of("The site was behind a password, so every post is a draft.") : List.of();
    }

    @Override
    public void readPosts(Receiver receiver) throws IOException {
        GhostTables.read(file, Set.of("posts"), (table, row) -> receiver.accept(postOf(row)));
    }

    @Override
    public Optional<String> uploadAt(String address) {
        Matcher upload = UPLOAD.matcher(address);
        return upload.matches() ? Optional.of(upload.group(1)) : Optional.empty();
    }

    /** Keeps the rows that are needed when the posts are read. */
    private void remember(String table, JsonNode row) {
        switch (table) {
            case "settings" -> rememberSetting(row);
            case "tags" -> rememberTag(row);
            case "posts_tags" ->
                tagsByPost
                        .computeIfAbsent(row.path("post_id").asText(), id -> new ArrayList<>())
                        .add(row);
            case "posts_meta" -> metaByPost.put(row.path("post_id").asText(), row);
            default -> {}
        }
    }

    private void rememberSetting(JsonNode row) {
        String key = row.path("key").asText();
        if (SETTINGS_TO_READ.contains(key)) {
            text(row, "value").ifPresent(value -> settings.put(key, value));
        }
    }

    /** A tag whose name starts with "#" is internal, and readers never saw it. */
    private void rememberTag(JsonNode row) {
        Optional<String> name = text(row, "name");
        if (name.isPresent() && !name.get().startsWith("#")) {
            tags.put(
                    row.path("id").asText(),
                    new GhostTag(name.get().replace(",", ""), row.path("slug").asText()));
        }
    }

    private ExportedPost postOf(JsonNode row) {
        boolean page =
                row.path("type").asText().equals("page") || row.path("page").asBoolean();
        String title = Text.shorten(text(row, "title").orElse("Untitled"), Details.TITLE_LIMIT);
        Fields keys = frontMatterOf(row, title, page);
        GhostContent content = new GhostContent();
        String markdown = content.toMarkdown(row);
        return new ExportedPost(text(row, "slug").orElse(title), page, keys, markdown, content.warnings());
    }

    private Fields frontMatterOf(JsonNode row, String title, boolean page) {
        JsonNode meta = metaOf(row);
        Optional<String> date = dateOf(row, "published_at");
        Fields keys = Fields.NONE.with("title", title).withTextIfMissing("date", date);
        if (!isPublic(row)) {
            keys = keys.with("draft", true);
        }
        if (date.isPresent()) {
            keys = keys.withTextIfMissing("updated", dateOf(row, "updated_at"));
        }
        Optional<String> oldAddress = text(row, "slug").flatMap(slug -> addressOf(page, slug, date));
        keys = keys.withTextIfMissing("excerpt", text(row, "custom_excerpt").or(() -> text(meta, "meta_description")))
                .with("tags", tagsOf(row).map(GhostTag::name).toList())
                .with(OldSiteKeys.LISTED_AT, movedTagPages(row))
                .withTextIfMissing("cover", text(row, "feature_image").or(() -> text(row, "image")))
                .withTextIfMissing("cover_alt", text(meta, "feature_image_alt"))
                .withTextIfMissing("canonical_url", text(row, "canonical_url").filter(Link::leadsElsewhere))
                .with("aliases", oldAddress.stream().toList());
        return page ? keys : keys.withTextIfMissing(OldSiteKeys.FEED_ID, feedIdOf(row));
    }

    /** Older versions of Ghost have no table "posts_meta", and keep its fields in the post's own row. */
    private JsonNode metaOf(JsonNode row) {
        return metaByPost.getOrDefault(row.path("id").asText(), row);
    }

    /** Returns the old addresses of the post's tags that get a different slug in Devlog. */
    private List<String> movedTagPages(JsonNode row) {
        return tagsOf(row)
                .filter(tag -> !Tag.named(tag.name()).slug().equals(tag.slug()))
                .map(tag -> "/tag/" + tag.slug())
                .toList();
    }

    /**
     * Ghost's first versions numbered their posts, and used the UUID in the feed. An id is given out only once, because
     * a feed reader would hide a second post with the same id.
     */
    private Optional<String> feedIdOf(JsonNode row) {
        boolean numbered = NUMERIC_ID.matcher(row.path("id").asText()).matches();
        Optional<String> feedId = text(row, numbered ? "uuid" : "id");
        if (feedId.isPresent() && usedFeedIds.add(feedId.get())) {
            return feedId;
        }
        return Optional.empty();
    }

    /** A post is not public if it is for members, if it was only sent by mail, or if the site is behind a password. */
    private boolean isPublic(JsonNode row) {
        return PUBLIC_STATUSES.contains(row.path("status").asText())
                && text(row, "visibility").orElse("public").equals("public")
                && !metaOf(row).path("email_only").asBoolean()
                && !isBehindPassword();
    }

    private boolean isBehindPassword() {
        return setting("is_private", "isPrivate").equals(Optional.of("true"));
    }

    private Stream<GhostTag> tagsOf(JsonNode row) {
        return tagsByPost.getOrDefault(row.path("id").asText(), List.of()).stream()
                .sorted(Comparator.comparing(link -> link.path("sort_order").asInt()))
                .flatMap(link -> Stream.ofNullable(tags.get(link.path("tag_id").asText())))
                .limit(Tag.LIMIT_PER_POST);
    }

    private Optional<String> addressOf(boolean page, String slug, Optional<String> date) {
        ZoneId zone = OldSite.at("", List.of(), site()).zone();
        Optional<ZonedDateTime> localDate =
                Permalinks.parseDate(date, zone).map(time -> time.withZoneSameInstant(zone));
        String pattern = page ? "/:slug/" : setting("permalinks").orElse("/:slug/");
        return Permalinks.fill(
                        pattern,
                        token -> token.equals("slug") ? Optional.of(slug) : Permalinks.datePart(token, localDate))
                .map(SitePath::encode);
    }

    private static Optional<String> dateOf(JsonNode row, String field) {
        return row.path(field).isNumber()
                ? Optional.of(Instant.ofEpochMilli(row.path(field).asLong()).toString())
                : Permalinks.parseDate(text(row, field), ZoneOffset.UTC)
                        .map(time -> time.toInstant().toString());
    }

    private Optional<String> setting(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Stream.ofNullable(settings.get(name)))
                .findFirst();
    }
}
