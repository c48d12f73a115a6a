package org.devlog.adapter.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.io.Writer;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.asset.Assets;
import org.devlog.adapter.web.asset.OwnerFiles;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.application.reading.Site;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.catalog.Edition;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.util.FastStringWriter;

/** Renders a view inside what every page shares. */
@Singleton
public final class Layout {
    private static final int PAGE_CHARS = 16 << 10;

    private final TemplateEngine templates;
    private final Site site;
    private final Model shared;
    private final List<Model> ownerLinks = new ArrayList<>();

    Layout(TemplateEngine templates, PublicSite settings, Assets assets, OwnerFiles owner) {
        this.templates = templates;
        site = settings.site();
        shared = Model.of("title", site.title())
                .with("description", site.description())
                .with("author", site.author())
                .with("language", site.language().toLanguageTag())
                .with("stylesheets", assets.stylesheets())
                .with("icon", assets.icon())
                .with("script", assets.address("site.js"));
        owner.about().ifPresent(any -> ownerLinks.add(Model.link("About", "/about")));
        owner.navigation().forEach(link -> ownerLinks.add(Model.link(link.label(), link.href())));
    }

    /** Loads the template engine before the first reader has to wait for it. */
    public Answer warmUp() {
        return render(
                "list",
                Edition.forReaders(new Catalog(), Clock.systemUTC()),
                page(site.title(), site.description(), "/"));
    }

    /** The start of a page's model. A page with no path has no canonical address, and is not to be indexed. */
    Model page(String title, String description, @Nullable String path) {
        return Model.of("title", title)
                .with("fullTitle", title.equals(site.title()) ? title : title + " · " + site.title())
                .with("description", description)
                .with("canonical", path == null ? null : site.url() + path);
    }

    Answer render(String view, Edition edition, Model page) {
        List<Model> navigation = new ArrayList<>();
        if (edition.hasSeries()) {
            navigation.add(Model.link("Series", "/series"));
        }
        if (edition.hasTags()) {
            navigation.add(Model.link("Tags", "/tags"));
        }
        navigation.addAll(ownerLinks);
        Context context = new Context(
                site.language(),
                page.with("site", shared).with("navigation", navigation).values());
        Writer html = new FastStringWriter(PAGE_CHARS);
        templates.process("site/" + view, context, html);
        return Answer.of(Answer.HTML, html.toString().getBytes(UTF_8));
    }
}
