package org.devlog.adapter.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpRequest;
import io.micronaut.views.ViewsRenderer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.asset.Assets;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.page.PageModels.Head;
import org.devlog.adapter.web.page.PageModels.NavLink;
import org.devlog.apimodel.TemplateVariables;
import org.devlog.application.markdown.RenderedHtml;
import org.devlog.application.reading.Inquiry;
import org.devlog.application.reading.PostQuery;
import org.devlog.application.reading.Site;
import org.devlog.application.site.LiveSite;
import org.devlog.application.site.SiteLook;
import org.devlog.application.site.Wording;
import org.devlog.domain.catalog.Edition;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.util.FastStringWriter;

/** Renders a page's view, through Micronaut Views, inside what every page shares. */
@Singleton
final class Layout {
    private static final int PAGE_CHARS = 16 << 10;

    private final ViewsRenderer<Map<String, Object>, HttpRequest<?>> views;
    private final LiveSite site;
    private final Assets assets;

    Layout(ViewsRenderer<Map<String, Object>, HttpRequest<?>> views, PublicSite settings, Assets assets) {
        this.views = views;
        this.assets = assets;
        site = settings.site();
    }

    Wording words() {
        return site.look().words();
    }

    /** Which of the owner's snippets a page has. A preview has none, since their scripts would learn its address. */
    enum Snippet {
        NONE,
        IN_HEAD,
        BOTH
    }

    /** Starts a page's head. A page with no path has no canonical address, and is not to be indexed. */
    Head head(String title, String description, @Nullable String path) {
        Site now = site.get();
        return new Head(
                title,
                title.equals(now.title()) ? title : title + " · " + now.title(),
                description,
                path == null ? null : now.url() + path,
                null,
                List.of(),
                List.of(),
                null,
                null);
    }

    Answer render(String view, Inquiry blog, Head head, Record content) {
        return render(view, blog, head, content, RenderedHtml.Needs.NOTHING, Snippet.IN_HEAD);
    }

    /** Renders a page that holds a text, and loosens its policy by what that text and the owner's snippets need. */
    Answer render(String view, Inquiry blog, Head head, Record content, RenderedHtml.Needs needs, Snippet snippets) {
        SiteLook look = site.look();
        String inHead = snippets == Snippet.NONE ? "" : look.snippets().head();
        boolean any = !inHead.isEmpty()
                || (snippets == Snippet.BOTH && !look.snippets().afterPost().isEmpty());
        return render(view, look, new PageModels.Page(modelOf(look), navigation(blog, look), head, inHead, content))
                .allowing(needs)
                .trusting(any ? look.snippets().hosts() : List.of());
    }

    /** Renders a page that needs no edition. */
    Answer renderBare(String view, Record content) {
        SiteLook look = site.look();
        return render(
                view,
                look,
                new PageModels.Page(
                        modelOf(look),
                        List.of(),
                        head(look.site().title(), look.site().description(), "/"),
                        "",
                        content));
    }

    private PageModels.SiteModel modelOf(SiteLook look) {
        return new PageModels.SiteModel(
                look.site().title(),
                look.site().author(),
                look.site().language().toLanguageTag(),
                assets.stylesheets(),
                assets.icon(),
                assets.address("site.js"),
                look.profiles().stream()
                        .map(link -> new NavLink(link.text(), link.href()))
                        .toList());
    }

    /** Names the parts of the site that have something in them. The archive counts once the posts no longer fit on one page. */
    private static List<String> sections(Edition edition) {
        return Stream.of(
                        edition.posts().size() > PostQuery.PER_PAGE ? "archive" : "",
                        edition.hasSeries() ? "series" : "",
                        edition.hasTags() ? "tags" : "",
                        IndexPages.aboutPage(edition).isPresent() ? "about" : "")
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** A link of the owner's takes the place of ours to the same page. */
    private static List<NavLink> navigation(Inquiry blog, SiteLook look) {
        Stream<String> ours = Stream.concat(
                        blog.ask(Layout::sections).stream(),
                        Stream.of("about").filter(any -> look.files().containsKey("about.md")))
                .distinct();
        return Stream.concat(
                        ours.filter(name -> look.navigation().stream()
                                        .noneMatch(link -> link.href().matches("/" + name + "/?")))
                                .map(name -> new NavLink(look.words().get(name), "/" + name)),
                        look.navigation().stream().map(link -> new NavLink(link.text(), link.href())))
                .toList();
    }

    private Answer render(String view, SiteLook look, PageModels.Page page) {
        Writer html = new FastStringWriter(PAGE_CHARS);
        Map<String, Object> variables = TemplateVariables.of(page);
        variables.put("words", look.words().all());
        try {
            views.render("site/" + view, variables, null).writeTo(html);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Answer.of(Answer.HTML, html.toString().getBytes(UTF_8));
    }
}
