package org.devlog.adapter.web.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.adapter.web.PublicSite;
import org.devlog.application.reading.PostAssets;
import org.devlog.application.site.LiveSite;
import org.devlog.application.site.SiteLook;
import org.devlog.domain.Digest;
import org.devlog.format.markdown.model.RenderedHtml;
import org.jspecify.annotations.Nullable;

/**
 * The stylesheets, scripts and icons: our own, the libraries' and the owner's. The address of each file contains a
 * digest of its content, so browsers can cache it for good.
 */
@Singleton
public final class Assets implements PostAssets {
    /** The names of the owner's files start with this. */
    static final String OWNERS = "site/";

    /** Matches the name of a file in our jar, such as {@code list.js} or {@code languages/elixir.min.js}. */
    private static final Pattern BUNDLED_NAME = Pattern.compile("(?:languages/|fonts/)?+[\\w-][\\w.-]*+");

    // Matches a comment, such as /* Tables */. No string in our stylesheets looks like one.
    private static final Pattern CSS_COMMENT = Pattern.compile("/\\*.*?(?:\\*/|\\z)", Pattern.DOTALL);

    /** Matches a line break with the blank lines and the indentation that follow it. */
    private static final Pattern INDENTATION = Pattern.compile("\\n\\s+");

    private static final Map<String, String> CONTENT_TYPES = Map.ofEntries(
            Map.entry("css", "text/css; charset=utf-8"),
            Map.entry("js", "text/javascript; charset=utf-8"),
            Map.entry("svg", "image/svg+xml"),
            Map.entry("png", "image/png"),
            Map.entry("ico", "image/x-icon"),
            Map.entry("jpg", "image/jpeg"),
            Map.entry("jpeg", "image/jpeg"),
            Map.entry("webp", "image/webp"),
            Map.entry("woff2", "font/woff2"),
            Map.entry("pdf", "application/pdf"));

    private final Map<String, Asset> bundledFiles = new ConcurrentHashMap<>();

    /** Only the latest version of the site is kept. */
    private final Cache<SiteLook, Map<String, Asset>> ownersFiles = Caffeine.newBuilder()
            .weakKeys()
            .maximumSize(1)
            .executor(Runnable::run)
            .build();

    private final LiveSite site;

    Assets(PublicSite settings) {
        this.site = settings.site();
    }

    public String address(String name) {
        return find(name).orElseThrow().address();
    }

    public List<String> stylesheets() {
        return addresses(Stream.of("site.css", "site/style.css"));
    }

    public String icon() {
        return iconFile().address();
    }

    @Override
    public List<String> addressesFor(RenderedHtml.Needs needs) {
        List<String> names = new ArrayList<>(Highlighter.scriptsFor(needs.languages()));
        if (needs.interactive()) {
            names.add("post.js");
        }
        if (needs.math()) {
            names.addAll(List.of("katex.min.css", "katex.min.js"));
            names.addAll(needs.chemistry() ? List.of("mhchem.min.js", "math.js") : List.of("math.js"));
        }
        if (needs.diagrams()) {
            names.addAll(List.of("mermaid.min.js", "diagrams.js"));
        }
        return addresses(names.stream());
    }

    @Override
    public Optional<Asset> find(String name) {
        if (name.startsWith(OWNERS)) {
            return findOwnersFile(name);
        }
        if (!BUNDLED_NAME.matcher(name).matches()) {
            return Optional.empty();
        }
        return Optional.ofNullable(bundledFiles.computeIfAbsent(name, this::loadBundled));
    }

    Asset iconFile() {
        return Stream.of("site/icon.svg", "site/icon.png", "site/icon.ico", "icon.svg")
                .flatMap(name -> find(name).stream())
                .findFirst()
                .orElseThrow();
    }

    private Optional<Asset> findOwnersFile(String name) {
        SiteLook look = site.look();
        byte[] bytes = look.files().get(name.substring(OWNERS.length()));
        if (bytes == null) {
            return Optional.empty();
        }
        Map<String, Asset> files = ownersFiles.get(look, key -> new ConcurrentHashMap<>());
        return Optional.of(files.computeIfAbsent(name, key -> asset(name, bytes, bytes)));
    }

    /** Leaves out the names that have no file. */
    private List<String> addresses(Stream<String> names) {
        return names.distinct()
                .flatMap(name -> find(name).stream())
                .map(Asset::address)
                .toList();
    }

    private @Nullable Asset loadBundled(String name) {
        Optional<byte[]> bytes = bundledBytes(name);
        if (bytes.isEmpty()) {
            return null;
        }
        // KaTeX's stylesheet links to its fonts by relative addresses, so the fonts must have its digest.
        byte[] digested =
                name.startsWith("fonts/") ? bundledBytes("katex.min.css").orElseThrow() : bytes.get();
        return asset(name, bytes.get(), digested);
    }

    private static Asset asset(String name, byte[] bytes, byte[] digested) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String type = CONTENT_TYPES.getOrDefault(extension, "application/octet-stream");
        return new Asset(name, Digest.of(digested).substring(0, 10), type, bytes);
    }

    private static Optional<byte[]> bundledBytes(String name) {
        if (name.equals("site.css")) {
            return Optional.of(siteStylesheet());
        }
        if (name.startsWith("katex.") || name.startsWith("mhchem.") || name.startsWith("fonts/")) {
            return resource("libraries/katex/" + name.replace("fonts/", ""));
        }
        if (name.startsWith("mermaid.")) {
            return resource("libraries/mermaid/" + name);
        }
        return resource((name.endsWith(".min.js") ? Highlighter.RESOURCES : "site/") + name);
    }

    /**
     * Readers get both stylesheets as one, without the comments and the indentation. They are two files because the
     * console's preview needs only the first.
     */
    private static byte[] siteStylesheet() {
        String css = Stream.of("site/prose.css", "site/site.css")
                .map(part -> new String(resource(part).orElseThrow(), UTF_8))
                .collect(Collectors.joining("\n"));
        String withoutComments = CSS_COMMENT.matcher(css).replaceAll("");
        return INDENTATION.matcher(withoutComments).replaceAll("\n").getBytes(UTF_8);
    }

    private static Optional<byte[]> resource(String path) {
        try (InputStream in = Assets.class.getResourceAsStream("/" + path)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
