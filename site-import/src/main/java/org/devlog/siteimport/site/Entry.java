package org.devlog.siteimport.site;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.OldAddresses;
import org.devlog.domain.post.Dates;
import org.devlog.domain.post.OldSiteKeys;
import org.devlog.domain.post.Post;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;

/**
 * One file of a site, as its generator sees it: a post, a page, or a file that is left out.
 *
 * @param reason why the file is left out, as the words that follow "Left out because they"; otherwise empty
 * @param keys its front matter, with the site's defaults
 * @param addresses its decoded paths on the old site. The first is the path that the site itself linked to.
 */
public record Entry(String path, Role role, String reason, Fields keys, List<String> addresses, Language language) {
    public static final String OUTSIDE_CONTENT = "lie outside the site's content";

    public static final String HELD_BACK = "are private, or hold a secret";
    public static final String NOT_CHOSEN = "lack \"publish: true\", which the vault's other notes have";
    public static final String NOT_LIKE_A_POST = "look like neither a post nor a page";
    public static final String NOT_MARKDOWN = "are not Markdown";
    public static final String NO_TEXT = "have no text of their own";

    /** Themes keep a post's date under these keys, which the server does not read. */
    public static final List<String> OTHER_DATE_KEYS =
            List.of("pubDatetime", "publishedAt", "publishedOn", "datePublished", "publish_date", "created");

    /** Matches the path of a page that Devlog generates, such as "archive", "404", or "" for the home page. */
    private static final Pattern GENERATED_PAGE =
            Pattern.compile("(?i)|index|home|40\\d|50\\d|archives?|tags?|categor(?:y|ies)|search|feed|rss|atom"
                    + "|sitemap|offline|posts|blog|series|(?:tag|category|year)-archive");

    /** Matches "about", "privacy-policy" and "docs". */
    private static final Pattern PAGE_NAME = Pattern.compile(
            "(?i)(?:about|contact|privacy|terms)(?:[-_ ].*)?|now|uses|colophon|cv|resume|projects?|talks"
                    + "|links|blogroll|friends|imprint|impressum|legal|pages?|docs?|documentation|authors?");

    /** Matches "404" and "500". */
    private static final Pattern ERROR_PAGE = Pattern.compile("40\\d|50\\d");

    /** Matches ".html" in "tags.html", and "/index.html" in "tags/index.html". */
    private static final Pattern HTML_ENDING = Pattern.compile("(?:/index)?\\.html$");

    /** What a file becomes. */
    public enum Role {
        POST,
        PAGE,
        LEFT_OUT
    }

    /**
     * Which language version of a text a file is.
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

    /** Tells whether a file or folder with this name is usually a page and not a post. */
    public static boolean isPageName(String name) {
        return PAGE_NAME.matcher(name).matches();
    }

    /** Tells whether this is a page such as the home page or the archive, which Devlog makes by itself. */
    public boolean isGeneratedPage(OldSite site) {
        if (role != Role.PAGE) {
            return false;
        }
        String address = SlashPaths.join(address().orElse(SlashPaths.pageName(path)));
        String withoutBase = SlashPaths.below(SlashPaths.join(site.base()), address);
        String withoutLanguage = SlashPaths.below(language.code().toLowerCase(Locale.ROOT), withoutBase);
        String name = HTML_ENDING.matcher(withoutLanguage).replaceFirst("");
        return GENERATED_PAGE.matcher(name).matches()
                || ERROR_PAGE.matcher(SlashPaths.stem(language.commonPath())).matches();
    }

    /**
     * Tells whether readers would see this entry now, judging by its front matter and its folder. Another post may list
     * the entry only if they would.
     */
    public boolean isVisible() {
        try {
            PostFile file = asPostFile();
            boolean expired = Permalinks.parseDate(keys.text(Post.EXPIRY_KEYS.toArray(String[]::new)), ZoneOffset.UTC)
                    .filter(end -> end.toInstant().isBefore(Instant.now()))
                    .isPresent();
            return !Boolean.FALSE.equals(file.published())
                    && !file.unclearDraftHint()
                    && !expired
                    && (file.date() == null || file.date().isBefore(Instant.now()));
        } catch (Failure unreadable) {
            return false;
        }
    }

    /** Tells whether the front matter or the folder makes this entry a draft. */
    public boolean isDraft() {
        try {
            return Boolean.FALSE.equals(asPostFile().published());
        } catch (Failure unreadable) {
            return false;
        }
    }

    /** Returns the day that the front matter or the path gives. */
    public Optional<LocalDate> day() {
        return Stream.of(PostFileReader.DATE_KEYS, OTHER_DATE_KEYS, List.of("published"))
                .flatMap(List::stream)
                .flatMap(key -> Permalinks.parseDate(keys.text(key), ZoneOffset.UTC).stream())
                .map(ZonedDateTime::toLocalDate)
                .findFirst()
                .or(() -> Dates.inPath(SlashPaths.withoutExtension(path)));
    }

    /** A date that cannot be read counts too, so that its post is sent and the date is reported. */
    public boolean isDated() {
        return keys.text("date").isPresent() || day().isPresent();
    }

    /** Reads the front matter as the server would. */
    public PostFile asPostFile() {
        return PostFileReader.read(
                "---\n" + keys.withTextIfMissing("title", Optional.of("-")).yaml() + "---\n", path, ZoneOffset.UTC);
    }

    public Optional<String> address() {
        return addresses.stream().findFirst();
    }

    public Entry withLanguage(Language other) {
        return new Entry(path, role, reason, keys, addresses, other);
    }

    public Entry withRole(Role other) {
        return new Entry(path, other, "", keys, addresses, language);
    }

    /** Returns this entry as left out, unless {@code devlog.yml} or the old sitemap shows that it belongs to the site. */
    public Entry inDoubt() {
        return new Entry(path, Role.LEFT_OUT, NOT_LIKE_A_POST, keys, addresses, language);
    }

    public boolean isInDoubt() {
        return reason.equals(NOT_LIKE_A_POST);
    }

    /**
     * Marks the entry as coming from an old site, although its address there may be unknown. The server then keeps the
     * old addresses and the feed id that an earlier sync gave it.
     */
    public Entry keepingStoredAddresses() {
        return role == Role.POST ? withKeys(keys.withTextIfMissing(OldSiteKeys.FEED_ID, Optional.of(""))) : this;
    }

    /**
     * Returns this entry as left out for having no text. It keeps its front matter, because a vault's views show that.
     */
    public Entry withoutText() {
        return new Entry(path, Role.LEFT_OUT, NO_TEXT, keys, List.of(), language);
    }

    public Entry withKeys(Fields other) {
        return new Entry(path, role, reason, other, addresses, language);
    }

    public Entry withAddresses(List<String> others) {
        return new Entry(path, role, reason, keys, others.stream().distinct().toList(), language);
    }

    /** Adds the addresses of the old feeds and lists that had this post, except those that the server would guess. */
    public Entry listedAt(Stream<String> lists) {
        if (role != Role.POST) {
            return this;
        }
        Stream<String> unusual = lists.map(SitePath::normal).filter(list -> !OldAddresses.isUsual(list));
        List<String> all = Stream.concat(keys.texts(OldSiteKeys.LISTED_AT).stream(), unusual)
                .toList();
        return withKeys(keys.with(OldSiteKeys.LISTED_AT, all));
    }
}
