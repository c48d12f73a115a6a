package org.devlog.siteimport.syntax.shortcode;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.image.Attachment;
import org.devlog.domain.link.Link;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.markdown.Markup;

/** Guesses the pictures, videos and sounds that a blog's own shortcode showed. */
final class MediaShortcodes {
    /** Matches "cat.png" and "/img/cat.JPG?w=300". */
    private static final Pattern PICTURE_FILE =
            Pattern.compile("(?i)[^\\n]+\\.(?:jpe?g|png|gif|webp|avif|svg)(?:[?#]\\S*)?");

    /** Matches the name of a shortcode for pictures, such as "img" or "fullwidthimage". */
    private static final Pattern PICTURE_SHORTCODE = Pattern.compile("(?s).*(?:img|image|figure|picture|photo).*");

    /** Matches the name of an argument that is not the main picture, such as "href", "dark_src" or "thumbnail". */
    private static final Pattern NOT_A_SOURCE = Pattern.compile(
            "(?is)alt|title|caption|text|link|href|poster|.*dark.*|.*(?:thumb|fallback|hover|toggled).*");

    private MediaShortcodes() {}

    static Optional<String> markdownOf(String name, Arguments arguments, String inner) {
        boolean isForPictures = PICTURE_SHORTCODE.matcher(name).matches();
        List<String> sources = sourcesIn(arguments, isForPictures);
        if (sources.isEmpty()) {
            return Optional.empty();
        }
        boolean innerIsCaption = isForPictures
                && arguments.named("caption").isEmpty()
                && !inner.strip().contains("\n\n");
        String caption = innerIsCaption && !inner.isBlank() ? inner : arguments.named("caption", "title");
        String pictures =
                sources.stream().map(source -> picture(source, arguments)).collect(Collectors.joining("\n"));
        String figure = Markup.figure(pictures, caption);
        return Optional.of(innerIsCaption ? figure : figure + Markup.block(Markup.dedented(inner)));
    }

    /** A picture on another host may have no extension. Then only the shortcode's name shows that it is a picture. */
    private static List<String> sourcesIn(Arguments arguments, boolean isForPictures) {
        List<String> sources = arguments.all().stream()
                .filter(argument -> !NOT_A_SOURCE.matcher(argument.name()).matches())
                .map(Arguments.Argument::value)
                .filter(MediaShortcodes::isMediaFile)
                .distinct()
                .toList();
        String address = arguments.get(0, "src", "url");
        return sources.isEmpty() && isForPictures && Link.leadsElsewhere(address) ? List.of(address) : sources;
    }

    private static boolean isMediaFile(String address) {
        return PICTURE_FILE.matcher(address).matches()
                || Attachment.playerOf(SlashPaths.withoutQueryOrFragment(address))
                        .isPresent();
    }

    private static String picture(String source, Arguments arguments) {
        String image = Markup.image(altTextOf(source, arguments), source);
        String target = arguments.named("link", "href");
        return target.isEmpty() ? image : Markup.link(image, target);
    }

    /** If no argument is named as the alt text, takes the first unnamed argument that has several words. */
    private static String altTextOf(String source, Arguments arguments) {
        String alt = arguments.named("alt", "description", "default_alt", "light_alt");
        if (!alt.isEmpty()) {
            return alt;
        }
        return arguments.positional().stream()
                .filter(value -> !value.equals(source) && value.contains(" "))
                .findFirst()
                .orElse("");
    }
}
