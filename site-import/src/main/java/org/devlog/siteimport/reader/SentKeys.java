package org.devlog.siteimport.reader;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.OldSiteKeys;
import org.devlog.domain.post.Presentation;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.siteimport.generator.notes.Notes;
import org.devlog.siteimport.generator.vault.Vault;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SourceFile;

/** Makes the front matter that the server is sent for one entry, in the keys that it knows. */
record SentKeys(Generator generator, SiteIndex index, Entry entry) {
    private static final String[] OTHER_DATES = {
        "pubDatetime", "publishedAt", "publishedOn", "datePublished", "publish_date", "created"
    };
    private static final String[] OTHER_COVERS = {
        "header.image",
        "header.overlay_image",
        "header-img",
        "header_image",
        "featureImage",
        "featured_img",
        "cover_img",
        "banner_img",
        "index_img",
        "params.cover.image"
    };

    Fields of(SourceFile file, String text) {
        Fields keys =
                entry.keys().orElse("lang", Optional.of(entry.language().code()).filter(code -> !code.isEmpty()));
        keys = entry.role() == Entry.Role.PAGE ? keys.with("type", "page") : keys;
        keys = !file.hasFrontMatter() && DraftHints.hasHidingHeader(text) ? keys.with("draft", true) : keys;
        keys = entry.addresses().isEmpty()
                ? keys
                : keys.with(
                        "aliases",
                        Stream.concat(addresses(), keys.texts("aliases").stream())
                                .toList());
        return generator instanceof Notes ? keys : withFeedId(withCover(tidied(keys)));
    }

    /** The About page is at its old address already. */
    private Stream<String> addresses() {
        return entry.addresses().stream()
                .filter(address -> entry.role() == Entry.Role.POST
                        || !SitePath.normal(address).equals(SitePath.ABOUT))
                .map(address -> Link.leadsElsewhere(address) ? address : SitePath.encode(address));
    }

    /** For a generator these keys are the theme's, and may hold anything, where the server expects an address or a text. */
    private Fields tidied(Fields given) {
        Fields keys = given.orElse("source_url", given.text("url")).without("url", "path");
        for (String name : List.of(
                "date", "title", "slug", "subtitle", "excerpt", "description", "summary", "preview", "series")) {
            keys = keys.texts(name).isEmpty()
                            || (!name.equals("series")
                                    && keys.text(name).orElse("true").matches("true|false"))
                    ? keys.without(name)
                    : keys;
        }
        for (String name : List.of("title", "subtitle", "excerpt", "description")) {
            keys = keys.text(name)
                            .filter(words -> words.matches("(?s).*&#?\\w+;.*"))
                            .isPresent()
                    ? keys.with(
                            name,
                            org.jsoup.parser.Parser.unescapeEntities(
                                    keys.text(name).orElseThrow(), false))
                    : keys;
        }
        return withDate(keys);
    }

    private Fields withDate(Fields keys) {
        boolean dated = PostFileReader.DATE_KEYS.stream().anyMatch(keys::has)
                || Permalinks.date(keys.text("published"), ZoneOffset.UTC).isPresent();
        Optional<String> named = Permalinks.dateIn(
                        Paths.ownName(entry.language().commonPath()))
                .filter(any -> FileName.of(entry.path()).date() == null);
        Fields readable = keys.text("date").isPresent()
                        && generator instanceof Vault
                        && Permalinks.date(keys.text("date"), ZoneOffset.UTC).isEmpty()
                ? keys.without("date")
                : keys;
        return dated
                ? readable
                : keys.orElse(
                        "date",
                        keys.text(OTHER_DATES)
                                .or(() -> named)
                                .filter(date -> Permalinks.date(Optional.of(date), ZoneOffset.UTC)
                                        .isPresent()));
    }

    private Fields withCover(Fields given) {
        Fields keys = new Presentation(given.yaml()).cover().isEmpty()
                ? given.orElse("cover", given.text(OTHER_COVERS))
                : given;
        Presentation.Cover cover = new Presentation(keys.yaml()).cover().orElse(null);
        Optional<String> moved = cover == null
                ? Optional.empty()
                : new OldLinks(generator, index, entry)
                        .followed(keys.text("media_subpath", "img_path")
                                        .filter(any -> !Link.leadsElsewhere(cover.address()))
                                        .map(folder -> folder + "/")
                                        .orElse("")
                                + cover.address());
        return moved.isEmpty() || cover == null
                ? keys
                : cover.onPage()
                        ? keys.with(
                                "cover", Fields.NONE.with("image", moved.get()).with("alt", cover.altText()))
                        : keys.with("og_image", moved.get());
    }

    /** The key is there even when the id is not known, which tells the server that the post never had one of Devlog's. */
    private Fields withFeedId(Fields keys) {
        return entry.role() != Entry.Role.POST || entry.addresses().isEmpty()
                ? keys
                : keys.orElse(
                        OldSiteKeys.FEED_ID,
                        Optional.of(generator.feedIdOf(entry, index.site()).orElse("")));
    }
}
