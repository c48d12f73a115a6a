package org.devlog.siteimport.syntax.liquid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import liqp.TemplateContext;
import liqp.filters.Filter;
import liqp.filters.Json;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.devlog.domain.link.Link;
import org.devlog.format.text.Html;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.syntax.markdown.BlockLayout;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.jspecify.annotations.Nullable;

/** The filters that Jekyll and Eleventy add to Liquid, and that the library lacks. */
final class SiteFilters {
    /** Matches the space between two words, such as " " or "\n\n". */
    private static final Pattern WHITESPACE = Pattern.compile("\\s+");

    private SiteFilters() {}

    static List<Filter> of(OldSite site) {
        UnaryOperator<String> relative = path -> Link.leadsElsewhere(path) ? path : site.address(path);
        return List.of(
                ofText("relative_url", relative),
                ofText("url", path -> path.startsWith("/") ? relative.apply(path) : path),
                ofText("absolute_url", path -> Link.leadsElsewhere(path) ? path : site.origin() + site.address(path)),
                ofText("markdownify", SiteFilters::markdownToHtml),
                ofText("slugify", text -> Permalinks.hyphenated(text).toLowerCase(Locale.ROOT)),
                ofText("slug", Permalinks::asciiSlug),
                ofText("xml_escape", Html::escape),
                ofText("cgi_escape", text -> URLEncoder.encode(text, UTF_8)),
                ofText("uri_escape", Markup::destination),
                ofText("smartify", text -> text),
                ofText("safe", text -> text),
                ofText("number_of_words", text -> String.valueOf(WHITESPACE.split(text.strip(), -1).length)),
                ofDate("date_to_string", "%d %b %Y"),
                ofDate("date_to_long_string", "%d %B %Y"),
                ofDate("date_to_xmlschema", "%Y-%m-%dT%H:%M:%S%z"),
                renamed("jsonify", new Json()),
                groupBy());
    }

    private static String markdownToHtml(String markdown) {
        return HtmlRenderer.builder().build().render(Parser.builder().build().parse(BlockLayout.place(markdown)));
    }

    private static Filter ofText(String name, UnaryOperator<String> change) {
        return new Filter(name) {
            @Override
            public Object apply(@Nullable Object value, TemplateContext context, Object... parameters) {
                return change.apply(asString(value, context));
            }
        };
    }

    private static Filter ofDate(String name, String format) {
        return new Filter(name) {
            @Override
            public Object apply(@Nullable Object value, TemplateContext context, Object... parameters) {
                return context.getParser().filters.get("date").apply(value, context, format);
            }
        };
    }

    private static Filter renamed(String name, Filter filter) {
        return new Filter(name) {
            @Override
            public Object apply(@Nullable Object value, TemplateContext context, Object... parameters) {
                return filter.apply(value, context, parameters);
            }
        };
    }

    private static Filter groupBy() {
        return new Filter("group_by") {
            @Override
            public Object apply(@Nullable Object value, TemplateContext context, Object... parameters) {
                Map<String, List<Object>> groups = Arrays.stream(asArray(value, context))
                        .collect(Collectors.groupingBy(
                                item -> asString(
                                        item instanceof Map<?, ?> keys ? keys.get(get(0, parameters)) : null, context),
                                LinkedHashMap::new,
                                Collectors.toList()));
                return groups.entrySet().stream()
                        .map(group -> Map.of(
                                "name",
                                group.getKey(),
                                "items",
                                group.getValue(),
                                "size",
                                group.getValue().size()))
                        .toList();
            }
        };
    }
}
