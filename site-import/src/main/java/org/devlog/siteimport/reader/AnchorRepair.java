package org.devlog.siteimport.reader;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.devlog.domain.address.SitePath;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.markdown.syntax.SourceTree;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.SiteIndex;

/** Repairs a link that spells the id of a heading a little differently, as an earlier version of the generator did. */
final class AnchorRepair {
    /** Captures "a" in {@code {#a}}, {@code id="a"} and {@code name=a}. Each form has a group of its own. */
    private static final Pattern OWN_ID =
            Pattern.compile("\\{#([^\\s{}]++)|(?:id|name)=(?:[\"']([^\"'<>\\n]++)|([^\\s\"'<>]++))");

    /** Matches a character such as "-" or " ". */
    private static final Pattern NOT_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Generator generator;
    private final SiteIndex index;
    private final Map<String, Targets> targetsByPath = new HashMap<>();

    /** What a fragment can point to in one file: the ids that its author wrote, and its headings by their letters. */
    private record Targets(Set<String> ownIds, Map<String, Set<String>> headings) {}

    AnchorRepair(Generator generator, SiteIndex index) {
        this.generator = generator;
        this.index = index;
    }

    /** Takes a fragment with its "#", and returns the fragment to use. */
    String repair(Entry target, String fragment) {
        String id = SitePath.decode(fragment.substring(1));
        Targets targets = targetsByPath.computeIfAbsent(target.path(), this::targetsIn);
        if (letters(id).isEmpty() || targets.ownIds().contains(id)) {
            return fragment;
        }
        List<String> similarIds = targets.headings().getOrDefault(letters(id), Set.of()).stream()
                .map(generator::anchorOf)
                .toList();
        return similarIds.isEmpty() || similarIds.contains(id) ? fragment : "#" + similarIds.get(0);
    }

    private Targets targetsIn(String path) {
        String text = index.files().text(path).orElse("");
        Set<String> ownIds = OWN_ID.matcher(text)
                .results()
                .flatMap(id -> Stream.of(id.group(1), id.group(2), id.group(3)))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Map<String, Set<String>> headings = new HashMap<>();
        Nodes.walk(SourceTree.parse(text), node -> {
            if (node instanceof Heading) {
                String words = Nodes.text(node);
                headings.computeIfAbsent(letters(words), key -> new LinkedHashSet<>())
                        .add(words);
            }
        });
        return new Targets(ownIds, headings);
    }

    private static String letters(String text) {
        return NOT_LETTER_OR_DIGIT.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
