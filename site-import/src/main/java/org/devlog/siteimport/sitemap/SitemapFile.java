package org.devlog.siteimport.sitemap;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.devlog.domain.Failure;

/**
 * What one file of the old site lists. The file is a sitemap in XML or plain text, a sitemap index, or a feed in RSS,
 * Atom or JSON. Its content says which, and whether it is compressed.
 *
 * @param sitemaps the addresses of the further sitemaps that an index names
 */
record SitemapFile(List<ListedAddress> addresses, List<ListedAddress> sitemaps) {
    static final String UNKNOWN_FORMAT = "It is not a sitemap, and not a feed in RSS, Atom or JSON.";

    /** This is the limit of the sitemap protocol. */
    private static final int LARGEST_BYTES = 50 << 20;

    private static final byte[] GZIP_START = {0x1f, (byte) 0x8b};
    private static final byte[] BYTE_ORDER_MARK = "\ufeff".getBytes(UTF_8);

    static SitemapFile read(InputStream file) throws IOException {
        byte[] content = uncompressed(file);
        int start = startsWith(content, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
        while (start < content.length && Character.isWhitespace(content[start])) {
            start++;
        }
        InputStream rest = new ByteArrayInputStream(content, start, content.length - start);
        return switch (start < content.length ? content[start] : 0) {
            // A negative byte starts the byte-order mark of UTF-16, which the XML parser reads by itself.
            case '<', -1, -2 -> XmlSitemap.read(rest);
            case '{' -> ofJsonFeed(rest);
            default -> ofLines(new String(rest.readAllBytes(), UTF_8));
        };
    }

    private static byte[] uncompressed(InputStream file) throws IOException {
        InputStream in = new BufferedInputStream(file);
        in.mark(GZIP_START.length);
        boolean isCompressed = startsWith(in.readNBytes(GZIP_START.length), GZIP_START);
        in.reset();
        try (InputStream plain = isCompressed ? new GZIPInputStream(in) : in) {
            byte[] content = plain.readNBytes(LARGEST_BYTES);
            if (plain.read() >= 0) {
                throw new Failure.Unreadable("It is larger than the limit of 50 MiB. Split it into several files.");
            }
            return content;
        }
    }

    private static boolean startsWith(byte[] content, byte[] start) {
        return Arrays.equals(content, 0, Math.min(content.length, start.length), start, 0, start.length);
    }

    private static SitemapFile ofJsonFeed(InputStream json) throws IOException {
        JsonNode items;
        try {
            items = new ObjectMapper().readTree(json).path("items");
        } catch (JsonProcessingException broken) {
            throw new Failure.Unreadable(
                    broken.getLocation() == null ? 0 : broken.getLocation().getLineNr(),
                    "It is not valid JSON, and may be cut short. Download it again.");
        }
        if (!items.isArray()) {
            throw new Failure.Unreadable(UNKNOWN_FORMAT);
        }
        List<ListedAddress> addresses = new ArrayList<>();
        for (JsonNode item : items) {
            String id = item.path("id").asText("");
            String url = item.path("url").asText(isUrl(id) ? id : "");
            if (!url.isBlank()) {
                addresses.add(ListedAddress.inFeed(
                        url,
                        item.path("title").asText(""),
                        id,
                        item.path("date_published").asText("")));
            }
        }
        return new SitemapFile(addresses, List.of());
    }

    private static SitemapFile ofLines(String text) {
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        if (!lines.stream().allMatch(SitemapFile::isUrl)) {
            throw new Failure.Unreadable(UNKNOWN_FORMAT);
        }
        return new SitemapFile(
                lines.stream().map(url -> ListedAddress.inSitemap(url, "")).toList(), List.of());
    }

    static boolean isUrl(String text) {
        return text.startsWith("https://") || text.startsWith("http://") || text.startsWith("/");
    }
}
