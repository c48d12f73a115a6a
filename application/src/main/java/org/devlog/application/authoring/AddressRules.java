package org.devlog.application.authoring;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Addresses;
import org.devlog.domain.post.Post;

/** Decides a post's slug and aliases. */
final class AddressRules {
    private static final int MOST_ALIASES = 200;
    private static final int ALIAS_LIMIT = 500;
    private static final Pattern HOST = Pattern.compile("^https?://[^/]*");

    private AddressRules() {}

    /** A made-up slug avoids other posts' old addresses too, which would otherwise start to lead somewhere else. */
    static Slug free(Catalog catalog, Slug wanted) {
        return wanted.firstFree(
                slug -> catalog.named(Names.ofSlug(slug.value())).findAny().isPresent());
    }

    static Addresses after(Catalog catalog, Post old, PostInput input, List<Warning> warnings) {
        Slug slug = input.get(PostInput.SLUG).map(Slug::new).orElse(old.slug());
        catalog.postWithSlug(slug.value())
                .filter(holder -> holder.id() != old.id())
                .ifPresent(holder -> {
                    throw new Failure.Taken("slug", "\"" + slug + "\" is taken by post " + holder.id());
                });
        Addresses addresses = old.addresses().movedTo(slug);
        if (input.clears(PostInput.ALIASES)) {
            return addresses.withAliases(List.of());
        }
        return input.get(PostInput.ALIASES)
                .map(written -> addresses.withAliases(aliases(catalog, old.id(), written, warnings)))
                .orElse(addresses);
    }

    private static List<String> aliases(Catalog catalog, long postId, String[] written, List<Warning> warnings) {
        if (written.length > MOST_ALIASES) {
            throw new Failure.Invalid("aliases", "are more than the limit of " + MOST_ALIASES);
        }
        Set<String> paths = new LinkedHashSet<>();
        for (String alias : written) {
            Text.check("aliases", alias, ALIAS_LIMIT);
            String path = SitePath.normal(
                    HOST.matcher(Text.oneLine(alias)).replaceFirst("").split("[?#]", 2)[0]);
            if (SitePath.isReserved(path)) {
                warnings.add(new Warning(
                        "The old address " + path + " would hide a page of the site's own, so it does not redirect."));
                continue;
            }
            catalog.named(path)
                    .filter(other -> other.id() != postId)
                    .findFirst()
                    .ifPresent(other -> warnings.add(
                            new Warning("The old address " + path + " is also an address of " + other.slug() + ".")));
            paths.add(path);
        }
        return List.copyOf(paths);
    }
}
