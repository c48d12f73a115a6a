package org.devlog.adapter.web.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses the scripts that highlight a post's code blocks, so that a page loads only the languages that it uses. */
final class Highlighter {
    /** Where the files of highlight.js are on the class path. */
    static final String RESOURCES = "META-INF/resources/webjars/highlightjs/11.11.1/";

    /** Other names that authors give a language, each with the name of the language's file. */
    private static final Map<String, String> ALIASES = Map.ofEntries(
            Map.entry("ex", "elixir"),
            Map.entry("exs", "elixir"),
            Map.entry("iex", "elixir"),
            Map.entry("erl", "erlang"),
            Map.entry("hs", "haskell"),
            Map.entry("docker", "dockerfile"),
            Map.entry("proto", "protobuf"),
            Map.entry("clj", "clojure"),
            Map.entry("ps1", "powershell"),
            Map.entry("asm", "x86asm"));

    /** The main file of highlight.js contains these common languages, so their own files are not sent. */
    private static final Set<String> BUILT_IN =
            Set.of(("bash c cpp csharp css diff go graphql ini java javascript json kotlin lua makefile markdown php "
                            + "plaintext python ruby rust scss shell sql swift typescript wasm xml yaml")
                    .split(" "));

    private Highlighter() {}

    /** Returns the names of the scripts. An empty string stands for a code block that names no language. */
    static List<String> scriptsFor(Set<String> languages) {
        if (languages.isEmpty()) {
            return List.of();
        }
        if (languages.equals(Set.of(""))) {
            // There is nothing to highlight, but the blocks still get copy buttons.
            return List.of("code.js");
        }
        List<String> scripts = new ArrayList<>();
        scripts.add("highlight.min.js");
        for (String language : languages) {
            String file = ALIASES.getOrDefault(language, language);
            if (!BUILT_IN.contains(file)) {
                scripts.add("languages/" + file + ".min.js");
            }
        }
        scripts.add("code.js");
        return scripts;
    }
}
