package org.devlog.bench.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Locale;
import java.util.regex.Pattern;

/** Names an image by its file, because the two sides may reach the same file by different paths. */
final class ImageNames {
    /** Matches the end of an address that is not part of the path, such as "?w=300". */
    private static final Pattern QUERY_OR_FRAGMENT = Pattern.compile("[?#]");

    /** Matches a character that is neither a letter nor a digit, such as "_". */
    static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    /** Matches the address of an image that Devlog has stored, such as "/images/0f3a/640". */
    private static final Pattern STORED = Pattern.compile("/images/[0-9a-f]+(?:/\\w+)?");

    private ImageNames() {}

    static boolean isStored(String address) {
        return STORED.matcher(address).matches();
    }

    /** Returns "mycat" for "/img/My%20cat.png?w=300". */
    static String of(String address) {
        String path = QUERY_OR_FRAGMENT.split(address, 2)[0];
        String file = decoded(path.substring(path.lastIndexOf('/') + 1));
        String stem = file.contains(".") ? file.substring(0, file.lastIndexOf('.')) : file;
        return PUNCTUATION.matcher(stem).replaceAll("").toLowerCase(Locale.ROOT);
    }

    private static String decoded(String name) {
        try {
            return URLDecoder.decode(name, UTF_8);
        } catch (IllegalArgumentException strayPercentSign) {
            return name;
        }
    }
}
