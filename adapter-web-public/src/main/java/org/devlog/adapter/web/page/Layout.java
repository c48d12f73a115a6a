package org.devlog.adapter.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.micronaut.http.HttpRequest;
import io.micronaut.views.ViewsRenderer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.asset.Assets;
import org.devlog.adapter.web.asset.OwnerFiles;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.page.PageModels.Head;
import org.devlog.adapter.web.page.PageModels.NavLink;
import org.devlog.application.reading.Site;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.util.FastStringWriter;

/** Renders a page's view, through Micronaut Views, inside what every page shares. */
@Singleton
final class Layout {
    private static final int PAGE_CHARS = 16 << 10;

    /** Thymeleaf reads a map far faster than it calls a record's methods, so each model is copied into maps. */
    private static final ObjectMapper TO_MAPS =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_EMPTY);

    private static final TypeReference<Map<String, Object>> VARIABLES = new TypeReference<>() {};

    private final ViewsRenderer<Map<String, Object>, HttpRequest<?>> views;
    private final Site site;
    private final PageModels.SiteModel shared;
    private final List<NavLink> ownerLinks = new ArrayList<>();

    Layout(
            ViewsRenderer<Map<String, Object>, HttpRequest<?>> views,
            PublicSite settings,
            Assets assets,
            OwnerFiles owner) {
        this.views = views;
        site = settings.site();
        shared = new PageModels.SiteModel(
                site.title(),
                site.author(),
                site.language().toLanguageTag(),
                assets.stylesheets(),
                assets.icon(),
                assets.address("site.js"));
        owner.about().ifPresent(any -> ownerLinks.add(new NavLink("About", "/about")));
        owner.navigation().forEach(link -> ownerLinks.add(new NavLink(link.label(), link.href())));
    }

    /** Starts a page's head. A page with no path has no canonical address, and is not to be indexed. */
    Head head(String title, String description, @Nullable String path) {
        return new Head(
                title,
                title.equals(site.title()) ? title : title + " · " + site.title(),
                description,
                path == null ? null : site.url() + path,
                null,
                List.of(),
                List.of(),
                null);
    }

    Answer render(String view, Edition edition, Head head, Record content) {
        List<NavLink> navigation = new ArrayList<>();
        if (edition.hasSeries()) {
            navigation.add(new NavLink("Series", "/series"));
        }
        if (edition.hasTags()) {
            navigation.add(new NavLink("Tags", "/tags"));
        }
        if (IndexPages.aboutPage(edition).isPresent()
                && ownerLinks.stream().noneMatch(link -> link.href().equals(SitePath.ABOUT))) {
            navigation.add(new NavLink("About", SitePath.ABOUT));
        }
        navigation.addAll(ownerLinks);
        return render(view, new PageModels.Page(shared, navigation, head, content));
    }

    /** Renders a page that needs no edition. */
    Answer renderBare(String view, Record content) {
        return render(
                view, new PageModels.Page(shared, ownerLinks, head(site.title(), site.description(), "/"), content));
    }

    private Answer render(String view, PageModels.Page page) {
        Writer html = new FastStringWriter(PAGE_CHARS);
        try {
            views.render("site/" + view, TO_MAPS.convertValue(page, VARIABLES), null)
                    .writeTo(html);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Answer.of(Answer.HTML, html.toString().getBytes(UTF_8));
    }
}
