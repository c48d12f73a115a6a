package org.devlog.adapter.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.devlog.adapter.web.asset.Assets;
import org.devlog.adapter.web.page.PageModels.NavLink;
import org.devlog.adapter.web.page.PageModels.SiteModel;
import org.devlog.application.reading.PostQuery;
import org.devlog.application.site.SiteLook;
import org.devlog.domain.catalog.Edition;
import org.devlog.format.site.SiteSettings;
import org.jspecify.annotations.Nullable;

/** Renders the masthead above and the colophon below every page. All pages share them, so the result is cached. */
@Singleton
final class PageFrames {
    private final Templates templates;
    private final Assets assets;
    private volatile @Nullable CachedFrame cached;

    PageFrames(Templates templates, Assets assets) {
        this.templates = templates;
        this.assets = assets;
    }

    /** The masthead and the colophon are HTML. */
    record Frame(String masthead, String colophon) {}

    record FrameModel(SiteModel site, List<NavLink> navigation) {}

    private record CachedFrame(SiteLook look, List<String> sections, Frame frame) {}

    /**
     * Names the sections that the menu links to: those with content. The archive is one of them once the posts no
     * longer fit on one page.
     */
    static List<String> sections(Edition edition) {
        List<String> sections = new ArrayList<>();
        if (edition.posts().size() > PostQuery.PER_PAGE) {
            sections.add("archive");
        }
        if (edition.hasSeries()) {
            sections.add("series");
        }
        if (edition.hasTags()) {
            sections.add("tags");
        }
        if (IndexPages.aboutPage(edition).isPresent()) {
            sections.add("about");
        }
        return List.copyOf(sections);
    }

    Frame of(SiteLook look, List<String> sections) {
        CachedFrame last = cached;
        if (last == null || !last.look().equals(look) || !last.sections().equals(sections)) {
            FrameModel model = new FrameModel(siteModel(look), navigation(sections, look));
            last = new CachedFrame(
                    look, sections, new Frame(html("masthead", model, look), html("colophon", model, look)));
            cached = last;
        }
        return last.frame();
    }

    SiteModel siteModel(SiteLook look) {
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

    /** Lists our links and then the owner's. If the owner links to one of our sections, our link is left out. */
    private static List<NavLink> navigation(List<String> sections, SiteLook look) {
        Set<String> names = new LinkedHashSet<>(sections);
        if (look.files().containsKey("about.md")) {
            names.add("about");
        }
        List<NavLink> links = new ArrayList<>();
        for (String name : names) {
            String path = "/" + name;
            if (!ownerLinksTo(path, look)) {
                links.add(new NavLink(look.words().get(name), path));
            }
        }
        look.navigation().forEach(own -> links.add(link(own)));
        return links;
    }

    private static boolean ownerLinksTo(String path, SiteLook look) {
        return look.navigation().stream()
                .anyMatch(link -> link.href().equals(path) || link.href().equals(path + "/"));
    }

    private static NavLink link(SiteSettings.SiteLink own) {
        return new NavLink(own.text(), own.href());
    }
}
