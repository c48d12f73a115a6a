package org.devlog.siteimport.export.ghost;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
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
    private static final Set<String> SETTINGS = Set.of(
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
    private static final Pattern UPLOAD =
            Pattern.compile("(?:https?://[^/]+)?(?:/[^/]+)??(/content/(?:images|media|files)/[^?#]+).*");

    private final Path file;
    private final Map<String, String> settings = new HashMap<>();
    private final Map<String, GhostTag> tags = new HashMap<>();
    private final Map<String, List<JsonNode>> tagsByPost = new HashMap<>();
    private final Map<String, JsonNode> metaByPost = new HashMap<>();

    private final Set<String> feedIds = new HashSet<>();

    private record GhostTag(String name, String slug) {}

    public GhostExport(Path file) throws IOException {
        this.file = file;
        if (!GhostTables.read(file, Set.of("posts", "settings", "tags", "posts_tags", "posts_meta"), this::note)) {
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
                .orElse("title", setting("title"))
                .orElse("description", setting("description"))
                .orElse(
                        "language",
                        setting("locale", "lang", "default_locale", "defaultLang")
                                .map(code -> code.replace('_', '-')))
                .orElse("timezone", setting("timezone", "active_timezone", "activeTimezone"));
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
        return Optional.of(UPLOAD.matcher(address)).filter(Matcher::matches).map(upload -> upload.group(1));
    }

    private void note(String table, JsonNode row) {
        switch (table) {
            case "settings" ->
                text(row, "value")
                        .filter(any -> SETTINGS.contains(row.path("key").asText()))
                        .ifPresent(value -> settings.put(row.path("key").asText(), value));
            case "tags" ->
                text(row, "name")
                        .filter(name -> !name.startsWith("#"))
                        .ifPresent(name -> tags.put(
                                row.path("id").asText(),
                                new GhostTag(
                                        name.replace(",", ""), row.path("slug").asText())));
            case "posts_tags" ->
                tagsByPost
                        .computeIfAbsent(row.path("post_id").asText(), any -> new ArrayList<>())
                        .add(row);
            case "posts_meta" -> metaByPost.put(row.path("post_id").asText(), row);
            default -> {}
        }
    }

    private ExportedPost postOf(JsonNode row) {
        String id = row.path("id").asText();
        boolean page =
                row.path("type").asText().equals("page") || row.path("page").asBoolean();
        JsonNode meta = metaByPost.getOrDefault(id, row);
        String title = Text.shorten(text(row, "title").orElse("Untitled"), Details.TITLE_LIMIT);
        String slug = text(row, "slug").orElse(title);
        Optional<String> date = dateOf(row, "published_at");
        Fields keys = Fields.NONE.with("title", title).orElse("date", date);
        keys = isForEveryone(row) ? keys : keys.with("draft", true);
        keys = keys.orElse("updated", dateOf(row, "updated_at").filter(any -> date.isPresent()))
                .orElse("excerpt", text(row, "custom_excerpt").or(() -> text(meta, "meta_description")))
                .with("tags", tagsOf(row).map(GhostTag::name).toList())
                .with(
                        OldSiteKeys.LISTED_AT,
                        tagsOf(row)
                                .filter(tag -> !Tag.named(tag.name()).slug().equals(tag.slug()))
                                .map(tag -> "/tag/" + tag.slug())
                                .toList())
                .orElse("cover", text(row, "feature_image").or(() -> text(row, "image")))
                .orElse("cover_alt", text(meta, "feature_image_alt"))
                .orElse("canonical_url", text(row, "canonical_url").filter(Link::leadsElsewhere))
                .with(
                        "aliases",
                        text(row, "slug").flatMap(own -> addressOf(page, own, date)).stream()
                                .toList());
        keys = page ? keys : keys.orElse(OldSiteKeys.FEED_ID, feedIdOf(row));
        GhostContent content = new GhostContent();
        return new ExportedPost(slug, page, keys, content.toMarkdown(row), content.warnings());
    }

    /** Ghost's first versions numbered their posts, and gave a feed their UUIDs. A feed reader would hide a second post with the same id. */
    private Optional<String> feedIdOf(JsonNode row) {
        return text(row, row.path("id").asText().matches("\\d{0,12}") ? "uuid" : "id")
                .filter(feedIds::add);
    }

    /** A post for members, one that was only sent by mail, and every post of a site behind a password are not. */
    private boolean isForEveryone(JsonNode row) {
        return row.path("status").asText().matches("published|scheduled")
                && text(row, "visibility").orElse("public").equals("public")
                && !metaByPost
                        .getOrDefault(row.path("id").asText(), row)
                        .path("email_only")
                        .asBoolean()
                && !isBehindPassword();
    }

    private boolean isBehindPassword() {
        return setting("is_private", "isPrivate").equals(Optional.of("true"));
    }

    private Stream<GhostTag> tagsOf(JsonNode row) {
        return tagsByPost.getOrDefault(row.path("id").asText(), List.of()).stream()
                .sorted(Comparator.comparing(link -> link.path("sort_order").asInt()))
                .flatMap(link -> Stream.ofNullable(tags.get(link.path("tag_id").asText())))
                .limit(Tag.MOST_ON_A_POST);
    }

    private Optional<String> addressOf(boolean page, String slug, Optional<String> date) {
        ZoneId zone = OldSite.at("", List.of(), site()).zone();
        return Permalinks.fill(
                        page ? "/:slug/" : setting("permalinks").orElse("/:slug/"),
                        token -> token.equals("slug")
                                ? Optional.of(slug)
                                : Permalinks.datePart(
                                        token, Permalinks.date(date, zone).map(time -> time.withZoneSameInstant(zone))))
                .map(SitePath::encode);
    }

    private static Optional<String> dateOf(JsonNode row, String field) {
        return row.path(field).isNumber()
                ? Optional.of(Instant.ofEpochMilli(row.path(field).asLong()).toString())
                : Permalinks.date(text(row, field), ZoneOffset.UTC)
                        .map(time -> time.toInstant().toString());
    }

    private Optional<String> setting(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Stream.ofNullable(settings.get(name)))
                .findFirst();
    }

    /** Ghost writes its own address as a placeholder. */
    static Optional<String> text(JsonNode row, String field) {
        return Optional.of(row.path(field).asText("").replace("__GHOST_URL__", ""))
                .filter(text -> !text.isBlank());
    }
}
