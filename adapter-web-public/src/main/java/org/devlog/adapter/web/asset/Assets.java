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
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.adapter.web.PublicSite;
import org.devlog.application.reading.PostAssets;
import org.devlog.application.site.LiveSite;
import org.devlog.application.site.SiteLook;
import org.devlog.domain.Digest;
import org.devlog.format.markdown.RenderedHtml;
import org.jspecify.annotations.Nullable;

/** The stylesheets, scripts and icon: ours, the libraries' and the owner's. An address holds a digest of its file. */
@Singleton
public final class Assets implements PostAssets {
    private static final String HIGHLIGHTER = "META-INF/resources/webjars/highlightjs/11.11.1/";
    private static final Pattern NAME = Pattern.compile("(?:languages/|fonts/)?[\\w-][\\w.-]*");
    private static final Map<String, String> LANGUAGE_FILES = Map.of(
            "ex",
            "elixir",
            "exs",
            "elixir",
            "iex",
            "elixir",
            "erl",
            "erlang",
            "hs",
            "haskell",
            "docker",
            "dockerfile",
            "proto",
            "protobuf",
            "clj",
            "clojure",
            "ps1",
            "powershell",
            "asm",
            "x86asm");

    /** These are in the highlighter's main file, and are common enough to be worth not sending twice. */
    private static final Set<String> BUILT_IN = Set.of(
            "bash c cpp csharp css diff go graphql ini java javascript json kotlin lua makefile markdown php plaintext python ruby rust scss shell sql swift typescript wasm xml yaml"
                    .split(" "));

    private static final Map<String, String> TYPES = Map.of(
            "css",
            "text/css; charset=utf-8",
            "js",
            "text/javascript; charset=utf-8",
            "svg",
            "image/svg+xml",
            "png",
            "image/png",
            "ico",
            "image/x-icon",
            "jpg",
            "image/jpeg",
            "jpeg",
            "image/jpeg",
            "webp",
            "image/webp",
            "woff2",
            "font/woff2",
            "pdf",
            "application/pdf");

    private final Map<String, Asset> loaded = new ConcurrentHashMap<>();
    private final Cache<SiteLook, Map<String, Asset>> owned = Caffeine.newBuilder()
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
        List<String> names = new ArrayList<>(highlighter(needs.languages()));
        names.addAll(needs.reacts() ? List.of("post.js") : List.of());
        names.addAll(needs.math() ? List.of("katex.min.css", "katex.min.js", "math.js") : List.of());
        names.addAll(needs.diagrams() ? List.of("mermaid.min.js", "diagrams.js") : List.of());
        return addresses(names.stream());
    }

    @Override
    public Optional<Asset> find(String name) {
        if (name.startsWith("site/")) {
            SiteLook look = site.look();
            return Optional.ofNullable(look.files().get(name.substring("site/".length())))
                    .map(bytes -> owned.get(look, any -> new ConcurrentHashMap<>())
                            .computeIfAbsent(name, any -> asset(name, bytes, bytes)));
        }
        return NAME.matcher(name).matches()
                ? Optional.ofNullable(loaded.computeIfAbsent(name, this::load))
                : Optional.empty();
    }

    Asset iconFile() {
        return Stream.of("site/icon.svg", "site/icon.png", "site/icon.ico", "icon.svg")
                .flatMap(name -> find(name).stream())
                .findFirst()
                .orElseThrow();
    }

    private static List<String> highlighter(Set<String> languages) {
        if (languages.isEmpty()) {
            return List.of();
        }
        Stream<String> extra = languages.stream()
                .map(language -> LANGUAGE_FILES.getOrDefault(language, language))
                .filter(language -> !BUILT_IN.contains(language))
                .map(language -> "languages/" + language + ".min.js");
        Stream<String> library =
                languages.equals(Set.of("")) ? Stream.empty() : Stream.concat(Stream.of("highlight.min.js"), extra);
        return Stream.concat(library, Stream.of("code.js")).toList();
    }

    private List<String> addresses(Stream<String> names) {
        return names.distinct()
                .flatMap(name -> find(name).stream())
                .map(Asset::address)
                .toList();
    }

    /** KaTeX's style sheet names its fonts by relative addresses, so they share its digest. */
    private @Nullable Asset load(String name) {
        return bytesOf(name)
                .map(found -> asset(
                        name,
                        found,
                        name.startsWith("fonts/") ? bytesOf("katex.min.css").orElseThrow() : found))
                .orElse(null);
    }

    private static Asset asset(String name, byte[] bytes, byte[] named) {
        String type = TYPES.getOrDefault(
                name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT), "application/octet-stream");
        return new Asset(name, Digest.of(named).substring(0, 10), type, bytes);
    }

    /** The styles of a post's text are a file of their own for the console's sake, and readers get both in one. */
    private Optional<byte[]> bytesOf(String name) {
        if (name.equals("site.css")) {
            return Optional.of(Stream.of("site/prose.css", "site/site.css")
                    .map(part -> new String(resource(part).orElseThrow(), UTF_8))
                    .collect(Collectors.joining("\n"))
                    .getBytes(UTF_8));
        }

        if (name.startsWith("katex.") || name.startsWith("fonts/")) {
            return resource("libraries/katex/" + name.replace("fonts/", ""));
        }
        return resource(
                (name.startsWith("mermaid.") ? "libraries/mermaid/" : name.endsWith(".min.js") ? HIGHLIGHTER : "site/")
                        + name);
    }

    private static Optional<byte[]> resource(String path) {
        try (InputStream in = Assets.class.getResourceAsStream("/" + path)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
