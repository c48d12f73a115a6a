package org.devlog.siteimport.generator.hexo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.format.text.LinearPattern;
import org.devlog.siteimport.generator.LinkTarget;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.shortcode.OwnShortcodes;
import org.devlog.siteimport.syntax.shortcode.Shortcode;

/**
 * Turns Hexo's built-in tags into Markdown.
 *
 * @param codeFolder where {@code include_code} looks for its files
 */
record HexoTags(TranslationContext translation, String codeFolder) {
    // An option of a code block: lang:js or mark:2
    private static final Pattern CODE_OPTION =
            Pattern.compile("(lang|line_number|first_line|mark|highlight|wrap|from|to):(\\S*)");

    // hello.js, with js as a group.
    private static final Pattern CODE_FILE_NAME = Pattern.compile(".*\\.(\\w{1,5})");

    // https://a.example/b or /b
    private static final Pattern ADDRESS = Pattern.compile("(?:https?:)?/.*");

    // An address, or a file name such as chart.png
    private static final Pattern IMAGE_SOURCE = Pattern.compile(ADDRESS.pattern() + "|.*\\.\\w{3,4}");

    // An image's width or height: 300
    private static final Pattern SIZE = Pattern.compile("\\d+");

    // The source of a quotation, as an address and a title: https://ada.example/ Her notes
    private static final LinearPattern ADDRESS_AND_TITLE = LinearPattern.compile("(https?://\\S+) +(.+)");

    // The last argument of post_link, which says whether to escape the text: " false" in "Some words false"
    private static final Pattern ESCAPE_FLAG = Pattern.compile(" ?(?:true|false)$");

    Optional<String> builtIn(Shortcode tag) {
        List<String> words = tag.arguments().positional();
        String first = tag.arguments().get(0);
        return switch (tag.name()) {
            case "codeblock", "code" -> Optional.of(codeBlock(words, tag.inner()));
            case "include_code" -> includedCode(words);
            case "blockquote", "quote" -> Optional.of(quotation(tag));
            case "img", "asset_img" -> image(words);
            case "post_link", "post_path" -> postLink(tag);
            case "link", "url_for", "full_url_for" -> link(words);
            case "asset_link" -> Optional.of(Markup.link(words.size() > 1 ? afterFirst(words) : first, first));
            case "asset_path" -> Optional.of(Markup.destination(first));
            case "iframe" -> Optional.of(Markup.iframe(first, ""));
            case "jsfiddle" ->
                Optional.of(Markup.block(Markup.link("The code, on JSFiddle", "https://jsfiddle.net/" + first)));
            default -> OwnShortcodes.embed(tag.name(), tag.arguments());
        };
    }

    /** The words before any address are the block's title, except for those that are options. */
    private static String codeBlock(List<String> words, String code) {
        Map<String, String> options = new HashMap<>();
        for (String word : words) {
            Matcher option = CODE_OPTION.matcher(word);
            while (option.find()) {
                options.put(option.group(1), option.group(2));
            }
        }
        String title = words.stream()
                .takeWhile(word -> !word.startsWith("http"))
                .filter(word -> !CODE_OPTION.matcher(word).matches())
                .collect(Collectors.joining(" "));
        Matcher fileName = CODE_FILE_NAME.matcher(title);
        String info = options.getOrDefault("lang", fileName.matches() ? fileName.group(1) : "text");
        if (!title.isEmpty()) {
            info += " title=\"" + title.replace("\"", "") + "\"";
        }
        if (options.containsKey("mark")) {
            info += " {" + options.get("mark") + "}";
        }
        return Markup.fence(info, Markup.dedented(code));
    }

    /** Any of the words may be the file's name. */
    private Optional<String> includedCode(List<String> words) {
        for (String word : words) {
            Optional<String> code = translation.include(SlashPaths.join(codeFolder, word));
            if (code.isPresent()) {
                return Optional.of(code.get().isEmpty() ? "" : codeBlock(words, code.get()));
            }
        }
        return Optional.empty();
    }

    private static String quotation(Shortcode tag) {
        String text = Markup.dedented(tag.inner());
        if (tag.arguments().positional().isEmpty()) {
            return Markup.quote(text);
        }
        String credit = ADDRESS_AND_TITLE.matcher(tag.typedArguments()).replaceFirst("[$2]($1)");
        return Markup.quote(text + "\n\n— " + credit);
    }

    /** Class names may come before the image's address. A size and the alt text may come after it. */
    private static Optional<String> image(List<String> words) {
        if (words.isEmpty()) {
            return Optional.empty();
        }
        int source = Math.max(0, indexOfFirst(IMAGE_SOURCE, words));
        String alt = words.subList(source + 1, words.size()).stream()
                .filter(word -> !SIZE.matcher(word).matches())
                .collect(Collectors.joining(" "));
        return Optional.of(Markup.image(alt.replace("'", "").replace("\"", ""), words.get(source)));
    }

    /** The words before the address are the link's text. */
    private static Optional<String> link(List<String> words) {
        int address = indexOfFirst(ADDRESS, words);
        if (address < 0) {
            return Optional.empty();
        }
        return Optional.of(Markup.link(String.join(" ", words.subList(0, address)), words.get(address)));
    }

    private Optional<String> postLink(Shortcode tag) {
        List<String> words = tag.arguments().positional();
        if (words.isEmpty()) {
            return Optional.empty();
        }
        LinkTarget target = LinkTarget.parse(words.get(0));
        Optional<Entry> post = findPost(target.path());
        String text = ESCAPE_FLAG.matcher(afterFirst(words)).replaceFirst("");
        if (text.isEmpty()) {
            text = Markup.escaped(post.filter(Entry::isVisible)
                    .flatMap(entry -> entry.keys().text("title"))
                    .orElse(words.get(0)));
        }
        if (post.isEmpty()) {
            translation.warn(tag.typed(), "names no post in this folder.");
            return Optional.of(text);
        }
        String address = translation.linkTo(post.get()) + target.fragment();
        return Optional.of(tag.name().equals("post_path") ? address : Markup.link(text, address));
    }

    /** A tag may name a post by its file, with or without the date, or by its title. */
    private Optional<Entry> findPost(String name) {
        Optional<Entry> byFile =
                translation.index().named(SlashPaths.name(name)).stream().findFirst();
        if (byFile.isPresent()) {
            return byFile;
        }
        return translation.index().entries().stream()
                .filter(entry ->
                        Permalinks.withoutDate(SlashPaths.stem(entry.path())).equals(name)
                                || entry.keys().text("title").equals(Optional.of(name)))
                .findFirst();
    }

    private static int indexOfFirst(Pattern pattern, List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            if (pattern.matcher(words.get(i)).matches()) {
                return i;
            }
        }
        return -1;
    }

    private static String afterFirst(List<String> words) {
        return String.join(" ", words.subList(1, words.size()));
    }
}
