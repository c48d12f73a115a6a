package org.devlog.adapter.web.asset;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Digest;
import org.jspecify.annotations.Nullable;

/** The stylesheets, scripts and icon: ours, the highlighter's and the owner's. An address holds a digest of its file. */
@Singleton
public final class Assets {
    private static final String HIGHLIGHTER = "META-INF/resources/webjars/highlightjs/11.11.1/";
    private static final Pattern NAME = Pattern.compile("(?:languages/|site/)?[\\w-][\\w.-]*");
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

    private final Map<String, Asset> loaded = new ConcurrentHashMap<>();
    private final OwnerFiles owner;

    Assets(OwnerFiles owner) {
        this.owner = owner;
    }

    record Asset(String name, String digest, byte[] bytes) {
        String address() {
            return "/assets/" + digest + "/" + name;
        }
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

    /** Returns what a page with code in these languages must load, in order. */
    public List<String> highlighter(Set<String> languages) {
        if (languages.isEmpty()) {
            return List.of();
        }
        Stream<String> extra = languages.stream()
                .map(language -> LANGUAGE_FILES.getOrDefault(language, language))
                .filter(language -> !BUILT_IN.contains(language))
                .map(language -> "languages/" + language + ".min.js");
        Stream<String> library =
                languages.equals(Set.of("")) ? Stream.empty() : Stream.concat(Stream.of("highlight.min.js"), extra);
        return addresses(Stream.concat(library, Stream.of("code.js")));
    }

    Asset iconFile() {
        return Stream.of("site/icon.svg", "site/icon.png", "site/icon.ico", "icon.svg")
                .flatMap(name -> find(name).stream())
                .findFirst()
                .orElseThrow();
    }

    Optional<Asset> find(String name) {
        return NAME.matcher(name).matches()
                ? Optional.ofNullable(loaded.computeIfAbsent(name, this::load))
                : Optional.empty();
    }

    private List<String> addresses(Stream<String> names) {
        return names.distinct()
                .flatMap(name -> find(name).stream())
                .map(Asset::address)
                .toList();
    }

    private @Nullable Asset load(String name) {
        Optional<byte[]> bytes = name.startsWith("site/")
                ? owner.file(name.substring("site/".length()))
                : resource((name.endsWith(".min.js") ? HIGHLIGHTER : "site/") + name);
        return bytes.map(found -> new Asset(name, Digest.of(found).substring(0, 10), found))
                .orElse(null);
    }

    private static Optional<byte[]> resource(String path) {
        try (InputStream in = Assets.class.getResourceAsStream("/" + path)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
