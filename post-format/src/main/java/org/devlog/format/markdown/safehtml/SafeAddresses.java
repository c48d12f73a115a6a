package org.devlog.format.markdown.safehtml;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says which addresses a post may link to or load. */
public final class SafeAddresses {
    /** Matches the {@code https:} at the start of an address. The group is the scheme. */
    private static final Pattern SCHEME = Pattern.compile("([^/?#:]*):");

    private static final Set<String> SAFE_SCHEMES =
            Set.of("http", "https", "mailto", "tel", "ftp", "irc", "ircs", "xmpp", "matrix");

    /** Matches the start of an embedded image that cannot hold a script, such as {@code data:image/png;base64,}. */
    private static final Pattern INLINE_IMAGE = Pattern.compile("data:image/(?:png|gif|jpeg|webp);base64,");

    /** Matches one image of a {@code srcset}, such as {@code a.png 2x}. The groups are its address and its size. */
    private static final Pattern SRCSET_IMAGE = Pattern.compile("([^\\s,]++)(\\s++[\\d.]++[wx])?");

    private SafeAddresses() {}

    /** One image of a {@code srcset}. Its size is a width or a density with the space before it, or is empty. */
    public record SrcsetImage(String address, String size) {}

    /** An address is safe if it has no scheme or a known one. Any other text before a colon is refused. */
    public static boolean isSafe(String address) {
        Matcher scheme = SCHEME.matcher(address);
        return !scheme.lookingAt() || SAFE_SCHEMES.contains(scheme.group(1).toLowerCase(Locale.ROOT));
    }

    /** An image may also be embedded in its address. */
    public static boolean isSafeForImage(String address) {
        return isSafe(address) || INLINE_IMAGE.matcher(address).lookingAt();
    }

    public static Stream<SrcsetImage> imagesIn(String srcset) {
        return SRCSET_IMAGE
                .matcher(srcset)
                .results()
                .map(image -> new SrcsetImage(image.group(1), requireNonNullElse(image.group(2), "")));
    }
}
