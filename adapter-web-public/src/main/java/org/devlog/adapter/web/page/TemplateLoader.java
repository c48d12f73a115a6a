package org.devlog.adapter.web.page;

import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/**
 * Loads the templates in {@code views/site} without their indentation, so that readers do not download it. Thymeleaf
 * caches each template, so this happens once.
 */
@Singleton
final class TemplateLoader implements BeanCreatedEventListener<TemplateEngine> {
    /** Matches an element in which white space matters, such as a {@code pre} with its content. */
    private static final String VERBATIM = "<(?<name>pre|textarea|script|style)[\\s>].*?(?:</\\k<name>>|\\z)";

    /** Matches a line break with the blank lines and the indentation that follow it. */
    private static final String INDENTATION = "\\n\\s+";

    private static final Pattern VERBATIM_OR_INDENTATION =
            Pattern.compile(VERBATIM + "|" + INDENTATION, Pattern.DOTALL | Pattern.CASE_INSENSITIVE);

    @Override
    public TemplateEngine onCreated(BeanCreatedEvent<TemplateEngine> event) {
        Resolver resolver = new Resolver();
        resolver.setResolvablePatterns(Set.of("site/*"));
        resolver.setPrefix("views/");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding("UTF-8");
        // Micronaut's own resolver has no order, so it comes later and loads all other templates.
        resolver.setOrder(0);
        event.getBean().addTemplateResolver(resolver);
        return event.getBean();
    }

    /** The line break itself stays. A browser shows it as it shows any run of white space, so pages look the same. */
    static String withoutIndentation(String template) {
        return VERBATIM_OR_INDENTATION
                .matcher(template)
                .replaceAll(match -> match.group().startsWith("<") ? Matcher.quoteReplacement(match.group()) : "\n");
    }

    private static final class Resolver extends ClassLoaderTemplateResolver {
        @Override
        protected ITemplateResource computeTemplateResource(
                IEngineConfiguration configuration,
                String ownerTemplate,
                String template,
                String resourceName,
                String encoding,
                Map<String, Object> attributes) {
            ITemplateResource file = super.computeTemplateResource(
                    configuration, ownerTemplate, template, resourceName, encoding, attributes);
            try (Reader reader = file.reader()) {
                StringWriter text = new StringWriter();
                reader.transferTo(text);
                return new StringTemplateResource(withoutIndentation(text.toString()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
