package org.devlog.adapter.web.page;

import io.micronaut.http.HttpRequest;
import io.micronaut.views.ViewsRenderer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.devlog.apimodel.TemplateVariables;
import org.devlog.format.site.Wording;

/** Fills the templates in {@code views/site}, through Micronaut Views. */
@Singleton
final class Templates {
    private static final ThreadLocal<PageBuffer> BUFFERS = ThreadLocal.withInitial(PageBuffer::new);

    private final ViewsRenderer<Map<String, Object>, HttpRequest<?>> views;

    Templates(ViewsRenderer<Map<String, Object>, HttpRequest<?>> views) {
        this.views = views;
    }

    /** Returns the HTML in UTF-8. */
    byte[] fill(String view, Record model, Wording words) {
        PageBuffer html = BUFFERS.get();
        Map<String, Object> variables = TemplateVariables.of(model);
        variables.put("words", words.all());
        try {
            views.render("site/" + view, variables, null).writeTo(html);
            return html.toUtf8();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            html.clear();
        }
    }
}
