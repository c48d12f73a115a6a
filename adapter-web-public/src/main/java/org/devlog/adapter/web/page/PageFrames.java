package org.devlog.adapter.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.devlog.adapter.web.asset.Assets;
import org.devlog.adapter.web.page.PageModels.NavLink;
import org.devlog.adapter.web.page.PageModels.SiteModel;
import org.devlog.application.reading.PostQuery;
import org.devlog.application.site.SiteLook;
import org.devlog.domain.catalog.Edition;
import org.devlog.format.site.SiteSettings;
import org.jspecify.annotations.Nullable;

/** Renders what stands above and below every page. It is the same for all of them, so the latest is kept. */
@Singleton
final class PageFrames {
    private final Templates templates;
    private final Assets assets;
    private volatile @Nullable Kept kept;

    PageFrames(Templates templates, Assets assets) {
        this.templates = templates;
        this.assets = assets;
    }

    /** The masthead and the colophon are HTML. */
    record Frame(String masthead, String colophon) {}

    record FrameModel(SiteModel site, List<NavLink> navigation) {}

    private record Kept(SiteLook look, List<String> sections, Frame frame) {}

    /** Names the parts of the site that have something in them. The archive counts once the posts no longer fit on one page. */
    static List<String> sections(Edition edition) {
        return Stream.of(
                        edition.posts().size() > PostQuery.PER_PAGE ? "archive" : "",
                        edition.hasSeries() ? "series" : "",
                        edition.hasTags() ? "tags" : "",
                        IndexPages.aboutPage(edition).isPresent() ? "about" : "")
                .filter(name -> !name.isEmpty())
                .toList();
    }

    Frame of(SiteLook look, List<String> sections) {
        Kept last = kept;
        if (last == null || !last.look().equals(look) || !last.sections().equals(sections)) {
            FrameModel model = new FrameModel(modelOf(look), navigation(sections, look));
            last = new Kept(look, sections, new Frame(html("masthead", model, look), html("colophon", model, look)));
            kept = last;
        }
        return last.frame();
    }

    SiteModel modelOf(SiteLook look) {
        return new SiteModel(
                look.site().title(),
                look.site().author(),
                look.site().language().toLanguageTag(),
                assets.stylesheets(),
                assets.icon(),
                assets.address("site.js"),
                look.profiles().stream().map(PageFrames::link).toList());
    }

    private String html(String view, FrameModel model, SiteLook look) {
        return new String(templates.fill(view, model, look.words()), UTF_8).strip();
    }

    /** A link of the owner's takes the place of ours to the same page. */
    private static List<NavLink> navigation(List<String> sections, SiteLook look) {
        Stream<String> ours = Stream.concat(
                        sections.stream(),
                        Stream.of("about").filter(any -> look.files().containsKey("about.md")))
                .distinct();
        return Stream.concat(
                        ours.filter(name -> look.navigation().stream()
                                        .noneMatch(link -> link.href().matches("/" + name + "/?")))
                                .map(name -> new NavLink(look.words().get(name), "/" + name)),
                        look.navigation().stream().map(PageFrames::link))
                .toList();
    }

    private static NavLink link(SiteSettings.OwnLink own) {
        return new NavLink(own.text(), own.href());
    }
}
