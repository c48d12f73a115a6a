package org.devlog.siteimport.generator.hexo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.shortcode.OwnShortcodes;
import org.devlog.siteimport.syntax.shortcode.Shortcode;

/** Does what Hexo's built-in tags did. */
record HexoTags(Hexo hexo, Translation translation) {
    private static final Pattern CODE_OPTION =
            Pattern.compile("(lang|line_number|first_line|mark|highlight|wrap|from|to):(\\S*)");

    Optional<String> builtIn(Shortcode use) {
        List<String> words = use.arguments().positional();
        return switch (use.name()) {
            case "codeblock", "code" -> Optional.of(code(words, use.inner()));
            case "include_code" ->
                words.stream()
                        .flatMap(name -> hexo.includedCode(name).stream())
                        .findFirst()
                        .map(text -> code(words, text));
            case "blockquote", "quote" ->
                Optional.of(Markup.quote(
                        Markup.dedented(use.inner()) + (words.isEmpty() ? "" : "\n\n— " + credit(use.rest()))));
            case "img", "asset_img" -> image(words);
            case "post_link", "post_path" -> words.stream().findFirst().map(name -> toPost(use, name));
            default -> linking(use, words);
        };
    }

    private Optional<String> linking(Shortcode use, List<String> words) {
        String first = use.arguments().get(0);
        return switch (use.name()) {
            case "link", "url_for", "full_url_for" ->
                words.stream()
                        .filter(word -> word.matches("(?:https?:)?/.*"))
                        .findFirst()
                        .map(address ->
                                Markup.link(String.join(" ", words.subList(0, words.indexOf(address))), address));
            case "asset_link" -> Optional.of(Markup.link(words.size() > 1 ? rest(words, 1) : first, first));
            case "asset_path" -> Optional.of(Markup.destination(first));
            case "iframe" -> Optional.of(Markup.frame(first, ""));
            case "jsfiddle" ->
                Optional.of(Markup.block(Markup.link("The code, on JSFiddle", "https://jsfiddle.net/" + first)));
            default -> OwnShortcodes.embed(use.name(), use.arguments());
        };
    }

    private static String code(List<String> words, String code) {
        Map<String, String> options = new HashMap<>();
        words.stream()
                .flatMap(word -> CODE_OPTION.matcher(word).results())
                .forEach(option -> options.put(option.group(1), option.group(2)));
        String title = words.stream()
                .takeWhile(word -> !word.startsWith("http"))
                .filter(word -> !CODE_OPTION.matcher(word).matches())
                .collect(Collectors.joining(" "));
        String language = options.getOrDefault(
                "lang", title.matches(".*\\.\\w{1,5}") ? title.substring(title.lastIndexOf('.') + 1) : "text");
        return Markup.fence(
                language
                        + (title.isEmpty() ? "" : " title=\"" + title.replace("\"", "") + "\"")
                        + (options.containsKey("mark") ? " {" + options.get("mark") + "}" : ""),
                Markup.dedented(code));
    }

    private static String credit(String typed) {
        return typed.replaceFirst("(https?://\\S+) +(.+)", "[$2]($1)");
    }

    /** Class names may come before the address, and a size after it. */
    private static Optional<String> image(List<String> words) {
        return words.stream()
                .filter(word -> word.matches("(?:https?:)?/.*|.*\\.\\w{3,4}"))
                .findFirst()
                .or(() -> words.stream().findFirst())
                .map(source -> Markup.image(
                        words.stream()
                                .skip(words.indexOf(source) + 1L)
                                .filter(word -> !word.matches("\\d+"))
                                .collect(Collectors.joining(" "))
                                .replace("'", "")
                                .replace("\"", ""),
                        source));
    }

    private String toPost(Shortcode use, String name) {
        String[] parts = name.split("(?=#)", 2);
        Optional<Entry> target = translation.index().named(Paths.name(parts[0])).stream()
                .findFirst()
                .or(() -> translation.index().entries().stream()
                        .filter(entry ->
                                Permalinks.withoutDate(Paths.stem(entry.path())).equals(parts[0])
                                        || entry.keys().text("title").equals(Optional.of(parts[0])))
                        .findFirst());
        String given = rest(use.arguments().positional(), 1).replaceFirst(" ?(?:true|false)$", "");
        String text = given.isEmpty()
                ? Markup.escaped(
                        target.flatMap(entry -> entry.keys().text("title")).orElse(name))
                : given;
        if (target.isEmpty()) {
            translation.warn(use.typed(), "names no post in this folder.");
            return text;
        }
        String address = translation.linkTo(target.get()) + (parts.length > 1 ? parts[1] : "");
        return use.name().equals("post_path") ? address : Markup.link(text, address);
    }

    private static String rest(List<String> words, int from) {
        return words.stream().skip(from).collect(Collectors.joining(" "));
    }
}
