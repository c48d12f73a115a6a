package org.devlog.domain.address;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Paths on the public site. They are compared and stored decoded, and without a trailing slash. */
public final class SitePath {
    public static final String BLOG = "/blog/";
    public static final String IMAGES = "/images/";

    public static final String FILES = "/files/";
    public static final String ABOUT = "/about";

    /** This path is not reserved: a page or an old address here takes the place of the built-in archive. */
    public static final String ARCHIVE = "/archive";

    /** Matches a run of percent escapes, such as {@code %C3%A9}. */
    private static final Pattern ESCAPES = Pattern.compile("(?:%[0-9a-fA-F]{2})++");
    /** Matches the paths that the site answers itself, such as {@code /feed.xml} and {@code /tags/java}. */
    private static final Pattern RESERVED = Pattern.compile(
            "/|/(?:posts|blog|about|feed\\.xml|atom\\.xml|feed\\.json|sitemap\\.xml|robots\\.txt|favicon\\.ico)"
                    + "|/(?:series|tags|images|preview|health|api|assets)(?:/.*+)?+");
    /** These characters need no escape, and neither do ASCII letters and digits. */
    private static final String SAFE = "-._~/+";

    private SitePath() {}

    /** Normalises a path as an author or a browser wrote it: {@code a%20b//c/} becomes {@code /a b/c}. */
    public static String normal(String written) {
        StringJoiner path = new StringJoiner("/", "/", "");
        for (String part : decode(written).split("/")) {
            if (!part.isEmpty()) {
                path.add(part);
            }
        }
        return path.toString();
    }

    /** Tells whether the site answers this path itself, so that no post can have it as an alias. */
    public static boolean isReserved(String path) {
        return RESERVED.matcher(path).matches();
    }

    /**
     * Tells whether a page can have this slug at the top of the site. {@code /about} is reserved, but the author may
     * write that page.
     */
    public static boolean isFreeForPage(Slug slug) {
        return ABOUT.equals("/" + slug) || !isReserved("/" + slug);
    }

    /** Resolves the "." and ".." in a {@link #normal} path. A ".." at the top of the site is ignored. */
    public static String resolved(String path) {
        if (!path.contains("/.")) {
            return path;
        }
        Deque<String> parts = new ArrayDeque<>();
        for (String part : path.substring(1).split("/", -1)) {
            if (part.equals("..")) {
                parts.pollLast();
            } else if (!part.equals(".")) {
                parts.add(part);
            }
        }
        return "/" + String.join("/", parts);
    }

    /** Decodes percent escapes. A percent sign that starts no escape stays, as in a file named {@code 100%.md}. */
    public static String decode(String written) {
        if (written.indexOf('%') < 0) {
            return written;
        }
        return ESCAPES.matcher(written)
                .replaceAll(run -> Matcher.quoteReplacement(
                        new String(HexFormat.of().parseHex(run.group().replace("%", "")), UTF_8)));
    }

    public static String encode(String path) {
        StringBuilder encoded = new StringBuilder(path.length());
        for (byte b : path.getBytes(UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || SAFE.indexOf(b) >= 0)) {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return encoded.toString();
    }

    public static String ofAttachment(String id, String filename) {
        return encode(FILES + id + "/" + filename);
    }

    public static String ofSeries(Slug slug) {
        return encode("/series/" + slug);
    }

    /** Returns the address of the post with this slug, ready for a link or a header. */
    public static String ofPost(Slug slug) {
        return encode(BLOG + slug);
    }
}
