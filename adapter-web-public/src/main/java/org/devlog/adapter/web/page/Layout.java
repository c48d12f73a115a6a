package org.devlog.adapter.web.page;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.inject.Singleton;
import java.util.List;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.asset.Assets;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.page.PageModels.Head;
import org.devlog.application.reading.Site;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.application.site.LiveSite;
import org.devlog.application.site.SiteLook;
import org.devlog.format.markdown.model.RenderedHtml;
import org.devlog.format.markdown.syntax.Formula;
import org.devlog.format.site.Wording;
import org.jspecify.annotations.Nullable;

/** Renders a page's template, with the head, masthead and colophon that all pages share. */
@Singleton
final class Layout {
    private final Templates templates;
    private final PageFrames frames;
    private final Assets assets;
    private final LiveSite site;

    Layout(Templates templates, PageFrames frames, Assets assets, PublicSite settings) {
        this.templates = templates;
        this.frames = frames;
        this.assets = assets;
        site = settings.site();
    }

    Wording words() {
        return site.look().words();
    }

    /**
     * Which of the owner's HTML snippets a page includes. A preview includes none, because their scripts would learn
     * its secret address.
     */
    enum Snippet {
        NONE,
        IN_HEAD,
        IN_HEAD_AND_AFTER_POST
    }

    /** Makes the basic head of a page. A page with no path has no canonical address, and must not be indexed. */
    Head head(String title, String description, @Nullable String path) {
        Site settings = site.get();
        return new Head(
                title,
                title.equals(settings.title()) ? title : title + " · " + settings.title(),
                description,
                path == null ? null : settings.url() + path,
                null,
                List.of(),
                List.of(),
                null,
                null,
                List.of());
    }

    Answer render(String view, TrackedEdition blog, Head head, Record content) {
        return render(view, blog, head, content, RenderedHtml.Needs.NOTHING, Snippet.IN_HEAD);
    }

    /** Renders a page that contains Markdown. Its security policy allows what that text and the snippets need. */
    Answer render(
            String view, TrackedEdition blog, Head head, Record content, RenderedHtml.Needs needs, Snippet snippets) {
        SiteLook look = site.look();
        String inHead = snippets == Snippet.NONE ? "" : look.snippets().head();
        boolean hasSnippet = !inHead.isEmpty()
                || (snippets == Snippet.IN_HEAD_AND_AFTER_POST
                        && !look.snippets().afterPost().isEmpty());
        List<String> sections = blog.ask(PageFrames::sections);
        Answer page = render(view, look, sections, head, inHead, content);
        RenderedHtml.Needs allNeeds = withFormulasOn(page, needs);
        if (!allNeeds.equals(needs)) {
            page = render(view, look, sections, head.withMoreAssets(assets.addressesFor(allNeeds)), inHead, content);
        }
        return page.allowing(allNeeds)
                .allowingHosts(hasSnippet ? look.snippets().hosts() : List.of());
    }

    /**
     * A title or an excerpt with a formula can be on any page, so the finished page is searched for one. Text cannot be
     * taken for a formula here, because the quotation marks in text are escaped.
     */
    private static RenderedHtml.Needs withFormulasOn(Answer page, RenderedHtml.Needs needs) {
        String html = new String(page.body(), ISO_8859_1);
        return html.contains("<span class=\"math")
                ? needs.withMath(html.contains(Formula.CHEMISTRY_CLASS + "\""))
                : needs;
    }

    /** Renders a page that needs no edition. */
    Answer renderWithoutEdition(String view, Record content) {
        SiteLook look = site.look();
        return render(
                view, look, List.of(), head(look.site().title(), look.site().description(), "/"), "", content);
    }

    private Answer render(
            String view, SiteLook look, List<String> sections, Head head, String snippet, Record content) {
        PageModels.Page page =
                new PageModels.Page(frames.siteModel(look), frames.of(look, sections), head, snippet, content);
        return Answer.of(Answer.HTML, templates.fill(view, page, look.words()));
    }
}
