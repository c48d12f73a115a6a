package org.devlog.adapter.postgres.connection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.devlog.domain.Failure;

/**
 * Splits a URL such as {@code postgres://user:password@one:5432,two:5432/blog?sslmode=require} as libpq does. The result
 * has each part under the name of its libpq parameter, such as {@code host} or {@code dbname}.
 */
final class UrlParts {
    private UrlParts() {}

    static Map<String, String> of(String url) {
        if (!url.startsWith("postgres://") && !url.startsWith("postgresql://")) {
            throw malformed();
        }
        String[] addressAndQuery = url.substring(url.indexOf("//") + 2).split("\\?", 2);
        String[] authorityAndName = addressAndQuery[0].split("/", 2);
        Map<String, String> parts = new HashMap<>();
        addAuthority(authorityAndName[0], parts);
        if (authorityAndName.length == 2) {
            if (authorityAndName[1].contains("/") || authorityAndName[1].contains("@")) {
                throw malformed();
            }
            parts.put("dbname", decoded(authorityAndName[1]));
        }
        if (addressAndQuery.length == 2) {
            addQuery(addressAndQuery[1], parts);
        }
        parts.values().removeIf(String::isEmpty);
        return parts;
    }

    static Failure malformed() {
        return new Failure.Invalid(
                DatabaseUrl.SETTING,
                "must look like postgres://user:password@host:5432/name. In the password, write / as %2F and ? as %3F.");
    }

    /** The password may contain an {@code @}, so the hosts begin after the last one. */
    private static void addAuthority(String authority, Map<String, String> parts) {
        int at = authority.lastIndexOf('@');
        if (at >= 0) {
            String[] credentials = authority.substring(0, at).split(":", 2);
            parts.put("user", decoded(credentials[0]));
            parts.put("password", credentials.length == 2 ? decoded(credentials[1]) : "");
        }
        List<String> hosts = new ArrayList<>();
        List<String> ports = new ArrayList<>();
        for (String server : authority.substring(at + 1).split(",", -1)) {
            int colon = server.lastIndexOf(':');
            boolean hasPort = colon > server.lastIndexOf(']');
            hosts.add(decoded(hasPort ? server.substring(0, colon) : server));
            ports.add(hasPort ? server.substring(colon + 1) : "");
        }
        parts.put("host", String.join(",", hosts));
        parts.put("port", String.join(",", ports));
    }

    private static void addQuery(String query, Map<String, String> parts) {
        for (String pair : query.split("&", -1)) {
            String[] nameAndValue = pair.split("=", 2);
            if (nameAndValue.length == 2) {
                // A query with an @ in it may be the rest of a password that has a question mark.
                UrlParameters.requireKnown(nameAndValue[0], !query.contains("@"));
                parts.put(nameAndValue[0], decoded(nameAndValue[1]));
            } else if (!pair.isEmpty()) {
                throw malformed();
            }
        }
    }

    /**
     * Decodes escapes such as {@code %2F}. A plus sign stays, and so does a percent sign that does not start an escape.
     */
    private static String decoded(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '%' && !startsEscape(text, i)) {
                escaped.append("%25");
            } else {
                escaped.append(c == '+' ? "%2B" : c);
            }
        }
        return URLDecoder.decode(escaped.toString(), UTF_8);
    }

    private static boolean startsEscape(String text, int at) {
        return at + 2 < text.length()
                && HexFormat.isHexDigit(text.charAt(at + 1))
                && HexFormat.isHexDigit(text.charAt(at + 2));
    }
}
