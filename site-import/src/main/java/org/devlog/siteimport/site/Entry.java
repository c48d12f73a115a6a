package org.devlog.siteimport.site;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.OldAddresses;
import org.devlog.domain.post.OldSiteKeys;
import org.devlog.domain.post.Post;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;

/**
 * What a generator makes of one file.
 *
 * @param reason why it is left out, completing "Left out because they …"; otherwise empty
 * @param keys its front matter, with the site's defaults
 * @param addresses its paths on the old site, decoded, the one that the site linked to first
 */
public record Entry(String path, Role role, String reason, Fields keys, List<String> addresses, Language language) {
    public static final String OUTSIDE_CONTENT = "lie outside the site's content";

    public static final String NO_TEXT = "have no text of their own";
    private static final Pattern FURNITURE = Pattern.compile(
            "(?i)|index|home|40\\d|50\\d|archives?|tags?|categor(?:y|ies)|search|feed|rss|atom|sitemap|offline|posts|blog|series|(?:tag|category|year)-archive");
    private static final Pattern PAGE_NAME = Pattern.compile(
            "(?i)(?:about|contact|privacy|terms)(?:[-_ ].*)?|now|uses|colophon|cv|resume|projects?|talks|links|blogroll|friends|imprint|impressum|legal|pages?|docs?|documentation|authors?");

    /** What a file becomes. */
    public enum Role {
        POST,
        PAGE,
        LEFT_OUT
    }

    /**
     * Which of a text's versions a file is.
     *
     * @param code empty for the site's own language
     * @param commonPath the path without its language, which all the versions share
     */
    public record Language(String code, String commonPath) {}

    public static Entry leftOut(String path, String reason) {
        return new Entry(path, Role.LEFT_OUT, reason, Fields.NONE, List.of(), new Language("", path));
    }

    public static Entry of(String path, boolean isPost, Fields keys, List<String> addresses) {
        return new Entry(
                path,
                isPost ? Role.POST : Role.PAGE,
                "",
                keys,
                addresses.stream().distinct().toList(),
                new Language("", path));
    }

    /** Tells whether a file or folder of this name is, on most sites, about the site and not a post. */
    public static boolean isPageName(String name) {
        return PAGE_NAME.matcher(name).matches();
    }

    /** Tells whether this is a page such as the home page or the archive, which Devlog makes by itself. */
    public boolean isFurniture(OldSite site) {
        String place = Paths.below(
                language.code().toLowerCase(Locale.ROOT),
                Paths.below(Paths.join(site.base()), Paths.join(address().orElse(Paths.ownName(path)))));
        return role == Role.PAGE
                && (FURNITURE
                                .matcher(place.replaceFirst("(?:/index)?\\.html$", ""))
                                .matches()
                        || Paths.stem(language.commonPath()).matches("40\\d|50\\d"));
    }

    /** Tells whether readers would see it now, by its front matter and its folder. Only then may another post list it. */
    public boolean isShown() {
        try {
            PostFile file = PostFileReader.read(
                    "---\n" + keys.orElse("title", Optional.of("-")).yaml() + "---\n", path, ZoneOffset.UTC);
            boolean expired = Permalinks.date(keys.text(Post.EXPIRY_KEYS.toArray(String[]::new)), ZoneOffset.UTC)
                    .filter(end -> end.toInstant().isBefore(Instant.now()))
                    .isPresent();
            return !Boolean.FALSE.equals(file.published())
                    && !file.unclear()
                    && !expired
                    && (file.date() == null || file.date().isBefore(Instant.now()));
        } catch (Failure unreadable) {
            return false;
        }
    }

    public Optional<String> address() {
        return addresses.stream().findFirst();
    }

    public Entry in(Language other) {
        return new Entry(path, role, reason, keys, addresses, other);
    }

    public Entry as(Role other) {
        return new Entry(path, other, reason, keys, addresses, language);
    }

    /** Leaves it out for having no text. It keeps its front matter, which a vault's views show. */
    public Entry withoutText() {
        return new Entry(path, Role.LEFT_OUT, NO_TEXT, keys, List.of(), language);
    }

    public Entry with(Fields other) {
        return new Entry(path, role, reason, other, addresses, language);
    }

    public Entry at(List<String> others) {
        return new Entry(path, role, reason, keys, others.stream().distinct().toList(), language);
    }

    /** Notes the addresses of the feeds and lists that had this post. Those that the server would guess are not sent. */
    public Entry listedAt(Stream<String> lists) {
        return role != Role.POST
                ? this
                : with(keys.with(
                        OldSiteKeys.LISTED_AT,
                        Stream.concat(
                                        keys.texts(OldSiteKeys.LISTED_AT).stream(),
                                        lists.map(SitePath::normal).filter(list -> !OldAddresses.isUsual(list)))
                                .toList()));
    }
}
