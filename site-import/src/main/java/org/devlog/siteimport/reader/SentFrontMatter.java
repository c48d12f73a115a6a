package org.devlog.siteimport.reader;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.SourceFile;
import org.jsoup.parser.Parser;

/** Builds the front matter that is sent to the server for one entry, with the keys that the server knows. */
record SentFrontMatter(Generator generator, SiteIndex index, Entry entry) {
    private static final String[] OTHER_COVER_KEYS = {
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

    private static final List<String> TEXT_KEYS =
            List.of("date", "title", "slug", "subtitle", "excerpt", "description", "summary", "preview");

    private static final List<String> KEYS_WITH_ENTITIES = List.of("title", "subtitle", "excerpt", "description");

    /** Matches &amp;amp; and &amp;#8217;. */
    private static final Pattern HTML_ENTITY = Pattern.compile("&#?\\w+;");

    Fields of(SourceFile file, String text) {
        Fields keys = entry.keys();
        if (!entry.language().code().isEmpty()) {
            keys = keys.withTextIfMissing("lang", Optional.of(entry.language().code()));
        }
        if (entry.role() == Entry.Role.PAGE) {
            keys = keys.with("type", "page");
        }
        if (!file.hasFrontMatter() && DraftHints.unreadHeaderIn(text, 0).isPresent()) {
            keys = keys.with("draft", true);
        }
        if (!entry.addresses().isEmpty()) {
            keys = keys.with(
                    "aliases",
                    Stream.concat(oldAddresses(), keys.texts("aliases").stream())
                            .toList());
        }
        if (generator instanceof Notes) {
            return keys;
        }
        keys = withoutThemeValues(keys);
        keys = withDecodedEntities(keys);
        keys = withDate(keys);
        keys = withCover(keys);
        return withFeedId(keys);
    }

    /** Leaves out "/about" for a page, because Devlog serves the About page at that address already. */
    private Stream<String> oldAddresses() {
        return entry.addresses().stream()
                .filter(address -> entry.role() == Entry.Role.POST
                        || !SitePath.normal(address).equals(SitePath.ABOUT))
                .map(address -> Link.leadsElsewhere(address) ? address : SitePath.encode(address));
    }

    /**
     * On a generator's site, these keys belong to the theme and may hold anything. The server expects an address or a
     * text in them, so other values are dropped.
     */
    private static Fields withoutThemeValues(Fields original) {
        Fields keys =
                original.withTextIfMissing("source_url", original.text("url")).without("url", "path");
        for (String name : TEXT_KEYS) {
            if (!holdsText(keys, name)) {
                keys = keys.without(name);
            }
        }
        return keys.texts("series").isEmpty() ? keys.without("series") : keys;
    }

    private static boolean holdsText(Fields keys, String name) {
        Optional<String> value = keys.text(name);
        return !keys.texts(name).isEmpty()
                && value.isPresent()
                && !value.get().equals("true")
                && !value.get().equals("false");
    }

    private static Fields withDecodedEntities(Fields original) {
        Fields keys = original;
        for (String name : KEYS_WITH_ENTITIES) {
            String value = keys.text(name).orElse("");
            if (HTML_ENTITY.matcher(value).find()) {
                keys = keys.with(name, Parser.unescapeEntities(value, false));
            }
        }
        return keys;
    }

    /** Fills in a missing date from a theme's key or from the file's name. Drops a vault's date that is not a date. */
    private Fields withDate(Fields keys) {
        boolean hasDate = PostFileReader.DATE_KEYS.stream().anyMatch(keys::has) || isDate(keys.text("published"));
        if (!hasDate) {
            Optional<String> date =
                    keys.text(Entry.OTHER_DATE_KEYS.toArray(String[]::new)).or(this::dateInFileName);
            return isDate(date) ? keys.withTextIfMissing("date", date) : keys;
        }
        if (generator instanceof Vault && keys.text("date").isPresent() && !isDate(keys.text("date"))) {
            return keys.without("date");
        }
        return keys;
    }

    /** Returns nothing if the server can read the date from the file's name by itself. */
    private Optional<String> dateInFileName() {
        if (FileName.of(entry.path()).date() != null) {
            return Optional.empty();
        }
        return Permalinks.dateIn(SlashPaths.pageName(entry.language().commonPath()));
    }

    private static boolean isDate(Optional<String> text) {
        return Permalinks.parseDate(text, ZoneOffset.UTC).isPresent();
    }

    /** Takes the cover from a theme's key if necessary, and resolves its address like a link. */
    private Fields withCover(Fields original) {
        Fields keys = original;
        if (new Presentation(keys.yaml()).cover().isEmpty()) {
            keys = keys.withTextIfMissing("cover", keys.text(OTHER_COVER_KEYS));
        }
        Presentation.Cover cover = new Presentation(keys.yaml()).cover().orElse(null);
        if (cover == null) {
            return keys;
        }
        Optional<String> address =
                new LinkResolver(generator, index, entry).resolve(inMediaFolder(cover.address(), keys));
        if (address.isEmpty()) {
            return keys;
        }
        if (cover.onPage()) {
            return keys.with("cover", Fields.NONE.with("image", address.get()).with("alt", cover.altText()));
        }
        return keys.with("og_image", address.get());
    }

    private static String inMediaFolder(String address, Fields keys) {
        Optional<String> folder = keys.text("media_subpath", "img_path");
        return folder.isEmpty() || Link.leadsElsewhere(address) ? address : folder.get() + "/" + address;
    }

    /**
     * Adds the key even when the old id is unknown. The empty value tells the server that the post was never in a feed
     * under a Devlog id.
     */
    private Fields withFeedId(Fields keys) {
        if (entry.role() != Entry.Role.POST || entry.addresses().isEmpty()) {
            return keys;
        }
        String feedId = generator.feedIdOf(entry, index.site()).orElse("");
        return keys.withTextIfMissing(OldSiteKeys.FEED_ID, Optional.of(feedId));
    }
}
